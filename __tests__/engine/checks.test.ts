// What a migration costs is mostly how often, and how widely, it asks the project's own compiler.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { rememberingDoubts } from '../../dist/engine/compiler/doubtful.js';
import { loadProject } from '../../dist/engine/project/load.js';
import { solve } from '../../dist/engine/solve.js';

async function solveCounting(files, options = {}) {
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
  let fullChecks = 0;
  const check = (request) => {
    if (request.strict && !request.files) fullChecks++;
    return project.compiler.check(request);
  };
  const solution = await solve(project, { ...project.compiler, check }, options);
  return { solution, fullChecks };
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

test('an override that an edit to its base breaks costs no second full check', async () => {
  const { solution, fullChecks } = await solveCounting({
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
  expect(fullChecks).toBe(2);
});

test('the plan that is analysed during the last check is the one that is reported', async () => {
  const plans = [];
  const whileVerifying = async (plan) => void plans.push(plan);
  const { solution } = await solveCounting({ 'a.ts': 'export const name: string = null;\n' }, { whileVerifying });
  expect(plans).toHaveLength(1);
  expect(plans[0]).toBe(solution.typesOnly);
});
