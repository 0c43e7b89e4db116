// What a migration costs is mostly how often, and how widely, it asks the project's own compiler.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { rememberingDoubts } from '../../dist/engine/compiler/doubtful.js';
import { createWithdrawal, withdraw } from '../../dist/engine/base/cancellation.js';
import { Parser } from '../../dist/engine/draft/parser.js';
import { loadProject } from '../../dist/engine/compiler/open.js';
import { solve } from '../../dist/engine/commands/solve.js';

async function open(files) {
  const cwd = fs.mkdtempSync(path.join(os.tmpdir(), 'strictify-checks-'));
  onTestFinished(() => fs.rmSync(cwd, { recursive: true }));
  const config = JSON.stringify({
    compilerOptions: { strict: false, strictFunctionTypes: true, target: 'es2022', lib: ['es2022'], types: [] },
  });
  for (const [name, text] of Object.entries({ ...files, 'tsconfig.json': config })) {
    fs.writeFileSync(path.join(cwd, name), text);
  }
  const project = await loadProject({ cwd, paths: [] });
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
  const service = rememberingDoubts({ check: ({ strict, files }) => (strict ? errors : (asked.push(files), [])) });
  const diagnose = () => [{ strict: true }, { strict: false, onlyDoubtful: true }].forEach(service.check);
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
  const service = rememberingDoubts({
    check: ({ strict, files }) => (strict ? errors : (asked.push(files), [mixed])),
  });
  service.check({ strict: true });
  expect(service.check({ strict: false, onlyDoubtful: true })).toEqual([alone, mixed]);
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

test('a withdrawn check fails rather than give some of the errors, and the next one is whole', async () => {
  const { compiler } = await open({ 'a.ts': 'export const name: string = null;\n' });
  const withdrawal = createWithdrawal();
  withdraw(withdrawal);
  const request = { strict: true, texts: new Map() };
  await expect(compiler.check({ ...request, withdrawal })).rejects.toThrow('withdrawn');
  expect(await compiler.check({ ...request, withdrawal: createWithdrawal() })).toMatchObject([{ code: 2322 }]);
});

test('a file that was parsed early is taken only if its text still holds', () => {
  const parser = new Parser(undefined);
  const [kept] = ['/kept.ts', '/changed.ts'].map((file) => parser.parseEarly(file, 'let a;', 'source'));
  const parse = (file, text) => parser.parse(file, text, 'source', { languageVersion: 99 });
  expect(parse('/kept.ts', 'let a;')).toBe(kept);
  expect(parse('/changed.ts', 'let b;').text).toBe('let b;');
});
