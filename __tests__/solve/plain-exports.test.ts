import { createRequire } from 'node:module';
import { expect, test } from 'vitest';
import '../../dist/engine/commands/stages.js';

const load = createRequire(import.meta.url);

test("ts-morph gives the engine all of the compiler's exports, and the tests of nodes with no getter", () => {
  const { ts } = load('ts-morph');
  const compiler = load('@ts-morph/common/dist/typescript.js');
  expect(Object.keys(compiler).filter((name) => ts[name] !== compiler[name])).toEqual([]);
  expect(Object.getOwnPropertyDescriptor(Object.getPrototypeOf(ts), 'isIdentifier').value).toBe(compiler.isIdentifier);
});
