// What a migration costs is mostly how often, and how widely, it asks the project's own compiler.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { checkBothWays } from '../../dist/engine/compiler/doubtful.js';
import { createCancellation, cancel } from '../../dist/engine/base/cancellation.js';
import { Parser } from '../../dist/engine/draft/parser.js';
import { openProject } from '../../dist/engine/compiler/open.js';
import { solve } from '../../dist/engine/commands/pipeline.js';

async function open(files) {
  const cwd = fs.mkdtempSync(path.join(os.tmpdir(), 'strictify-checks-'));
  onTestFinished(() => fs.rmSync(cwd, { recursive: true }));
  const config = JSON.stringify({
    compilerOptions: { strict: false, strictFunctionTypes: true, target: 'es2022', lib: ['es2022'], types: [] },
  });
  for (const [name, text] of Object.entries({ ...files, 'tsconfig.json': config })) {
    fs.writeFileSync(path.join(cwd, name), text);
  }
  const project = await openProject({ cwd, configPath: path.join(cwd, 'tsconfig.json'), propertyInit: true });
  onTestFinished(() => project.compiler.close());
  return project;
}

/** `verified` has each plan that got a full check. */
async function solveNoting(files) {
  const project = await open(files);
  const verified = [];
  const solution = await solve(project, project.compiler, { whileVerifying: async (plan) => void verified.push(plan) });
  return { solution, verified };
}

test('only the files with an error that may predate the flag are checked without it', () => {
  const asked = [];
  let errors = [
    { file: 'possibly-null.ts', code: 18047 },
    { file: 'mismatch.ts', code: 2322 },
    { file: 'mismatch.ts', code: 2345 },
  ];
  const service = { check: ({ strict, files }) => (strict ? errors : (asked.push(files), [])) };
  const diagnose = () => checkBothWays(service, {});
  diagnose();
  errors = errors.slice(0, 1);
  diagnose();
  expect(asked).toEqual([['mismatch.ts']]);
});

test('an unresolved name is known to predate the flag without a second check, and is counted once', () => {
  const asked = [];
  const alone = { file: 'alone.ts', code: 2307 };
  const mixed = { file: 'mixed.ts', code: 2304 };
  const errors = [alone, { file: 'alone.ts', code: 18047 }, mixed, { file: 'mixed.ts', code: 2322 }];
  const service = { check: ({ strict, files }) => (strict ? errors : (asked.push(files), [mixed])) };
  expect(checkBothWays(service, {})).toEqual({ strict: errors, certain: [alone], checked: [mixed] });
  expect(asked).toEqual([['mixed.ts']]);
});

test('an override that an edit to its base breaks costs no second full check', async () => {
  const { solution, verified } = await solveNoting({
    'base.ts': `export class Base {
  show = (items = []) => items.length;
}
new Base().show(['a']);
`,
    'heir.ts': `import { Base } from './base';
export class Heir extends Base {
  show = (items = []) => items.length + 1;
}
`,
  });
  expect([...solution.files.keys()].map((file) => path.basename(file))).toEqual(['base.ts', 'heir.ts']);
  expect(verified).toHaveLength(1);
});

test('the plan that is analysed during the last check is the one that is reported', async () => {
  const { solution, verified } = await solveNoting({ 'a.ts': 'export const name: string = null;\n' });
  expect(verified).toHaveLength(1);
  expect(verified[0]).toBe(solution.typesOnly);
});

test('a cancelled check fails rather than give some of the errors, and the next one is whole', async () => {
  const { compiler } = await open({ 'a.ts': 'export const name: string = null;\n' });
  const cancellation = createCancellation();
  cancel(cancellation);
  const request = { strict: true, texts: new Map() };
  await expect(compiler.check({ ...request, cancellation })).rejects.toThrow('cancelled');
  expect(await compiler.check({ ...request, cancellation: createCancellation() })).toMatchObject([{ code: 2322 }]);
});

test('a file that was parsed early is taken only if its text still holds', () => {
  const parser = new Parser(undefined);
  const [kept] = ['/kept.ts', '/changed.ts'].map((file) => parser.parseEarly(file, 'let a;', 'source'));
  const parse = (file, text) => parser.parse(file, text, 'source', { languageVersion: 99 });
  expect(parse('/kept.ts', 'let a;')).toBe(kept);
  expect(parse('/changed.ts', 'let b;').text).toBe('let b;');
});
