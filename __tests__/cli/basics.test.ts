import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { expectRefusal } from '../support/refusal';
import { CHECKOUT, CLI, config, LOOSE, MIGRATED, run, Sandbox, warningsOf } from '../support/sandbox';

const FIELD = 'export class Box {\n  label: string;\n}\n';
const settingsOf = (project: Sandbox, file = 'tsconfig.json') => JSON.parse(project.read(file)).compilerOptions;

describe('a run', () => {
  test('migrates, turns both flags on, and then has nothing to do', () => {
    const project = new Sandbox({ 'src/a.ts': LOOSE, 'src/box.ts': FIELD }).commit();
    const { status, stdout, stderr } = project.strictify('./src');
    expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
    expect(stdout).toContain('Next');
    expect(project.read('src/a.ts')).toBe(MIGRATED);
    expect(project.read('tsconfig.json')).toBe(config({ strictNullChecks: true, strictPropertyInitialization: true }));
    expect(project.tsc('--noEmit')).toBe('');

    const migrated = project.snapshot();
    expect(project.report('./src')).toMatchObject({ status: 0, files: [], summary: { errorsBefore: 0, flagOn: true } });
    expect(project.snapshot()).toEqual(migrated);
  });

  test('with --dry-run writes nothing, and gives the same report each time', () => {
    const project = new Sandbox({ 'src/a.ts': LOOSE }).commit();
    const before = project.snapshot();
    const report = project.report('--dry-run');
    expect(report).toMatchObject({ status: 0, dryRun: true, summary: { errorsBefore: 1, errorsAfter: 0 } });
    expect(project.report('--dry')).toEqual(report);
    expect(project.snapshot()).toEqual(before);
  });

  test('counts the errors that the project has anyway, and leaves them', () => {
    const broken = "export const count: number = 'one';\n";
    const project = new Sandbox({ 'src/a.ts': LOOSE + broken });
    expect(project.report()).toMatchObject({ status: 0, summary: { errorsBefore: 1, looseErrors: 1, flagOn: true } });
    expect(project.read('src/a.ts')).toBe(MIGRATED + broken);
  });

  test('with --no-property-init leaves fields alone, also under "strict"', () => {
    const tsconfig = config({ strict: true, strictNullChecks: false });
    const project = new Sandbox({ 'src/a.ts': LOOSE, 'src/box.ts': FIELD, 'tsconfig.json': tsconfig });
    expect(project.strictify('--no-property-init').status).toBe(0);
    expect(project.read('src/box.ts')).toBe(FIELD);
    expect(settingsOf(project)).toMatchObject({ strictNullChecks: true, strictPropertyInitialization: false });
    expect(project.tsc('--noEmit')).toBe('');
  });

  test('keeps to its paths, and leaves the flag off while errors lie outside them', () => {
    const project = new Sandbox({ 'src/one/a.ts': LOOSE, 'src/two/b.ts': LOOSE });
    expect(project.report('src/one')).toMatchObject({ status: 0, summary: { errorsOutOfScope: 1, flagOn: false } });
    expect(project.snapshot()).toEqual({
      'src/one/a.ts': MIGRATED,
      'src/two/b.ts': LOOSE,
      'tsconfig.json': config(),
      'tsconfig.strictNullChecks.json': expect.stringContaining('"src/one"'),
    });
  });

  test('is not held back by a clean file beside its paths', () => {
    const tsconfig = config({}, { include: ['src', 'build.ts'] });
    const project = new Sandbox({ 'src/a.ts': LOOSE, 'build.ts': 'export default {};\n', 'tsconfig.json': tsconfig });
    expect(project.report('src').summary.flagOn).toBe(true);
  });

  test('takes its config from -p, and edits no other', () => {
    const project = new Sandbox({ 'src/a.ts': LOOSE, 'tsconfig.app.json': '{ "extends": "./tsconfig.json" }' });
    expect(project.strictify('-p', 'tsconfig.app.json').status).toBe(0);
    expect(settingsOf(project, 'tsconfig.app.json').strictNullChecks).toBe(true);
    expect(project.read('tsconfig.json')).toBe(config());
  });

  test('exits 1 and leaves the flag off when --only rules out the fix', () => {
    const project = new Sandbox({ 'src/a.ts': LOOSE, 'src/box.ts': FIELD });
    const widening = project.report('--dry-run').fixes.find((fix) => fix.file === 'src/a.ts')!.transform;
    expect(project.report('--only', widening, 'src')).toMatchObject({ status: 1, summary: { flagOn: false } });
    expect(project.snapshot()).toEqual({ 'src/a.ts': MIGRATED, 'src/box.ts': FIELD, 'tsconfig.json': config() });

    const skipping = new Sandbox({ 'src/a.ts': LOOSE });
    expect(skipping.report('--skip', widening).fixes.map((fix) => fix.transform)).not.toContain(widening);
    const mistyped = () => skipping.strictify('--skip', `${widening}x`);
    expectRefusal(skipping, mistyped, new RegExp(`Did you mean ${widening}\\?`));
  });

  test('shows progress on a terminal, and clears it', () => {
    const project = new Sandbox({ 'src/a.ts': LOOSE });
    const { stderr } = project.strictifyWith("process.stderr.isTTY = true; process.env.TERM = 'xterm';");
    expect(stderr).toContain('Reading the project');
    expect(stderr.endsWith('\r\x1b[K')).toBe(true);
  });
});

describe('git', () => {
  test('a changed or untracked file is edited only with --force', () => {
    const project = new Sandbox({ 'src/a [1].ts': LOOSE, 'src/ü.ts': LOOSE }).commit();
    project.write({ 'src/a [1].ts': `${LOOSE}// new\n`, 'src/new.ts': LOOSE });
    const named = /uncommitted changes:\n {2}src\/a \[1\]\.ts\n {2}src\/new\.ts \(not tracked\)\n.*--force/;
    expectRefusal(project, () => project.strictify(), named);
    expect(project.strictify('--force').status).toBe(0);
    expect(project.read('src/a [1].ts')).toBe(`${MIGRATED}// new\n`);
  });

  test('a flag that was just turned on, and changes to other files, are no obstacle', () => {
    const project = new Sandbox({ 'src/a.ts': LOOSE, 'src/clean.ts': 'export {};\n' }).commit();
    project.write({ 'tsconfig.json': config({ strictNullChecks: true }), 'src/clean.ts': 'export const a = 1;\n' });
    expect(project.report()).toMatchObject({ status: 0, warnings: [], summary: { errorsBefore: 1, looseErrors: 0 } });
    expect(project.read('src/a.ts')).toBe(MIGRATED);
    expect(settingsOf(project).strictPropertyInitialization).toBe(true);
  });

  test('outside git, or in a folder that it ignores, the run says that there is no undo', () => {
    expect(warningsOf(new Sandbox({ 'src/a.ts': LOOSE }).report())).toContain('no undo');
    const outer = new Sandbox({
      '.gitignore': 'scratch\n',
      'scratch/src/a.ts': LOOSE,
      'scratch/tsconfig.json': config(),
    });
    expect(warningsOf(outer.commit().report('scratch/src'))).toContain('no undo');
  });
});

test('--help has examples and loads no compiler', () => {
  const project = new Sandbox({});
  const { status, stdout, stderr } = project.strictifyWith(
    "process.on('exit', () => console.error(Object.keys(require.cache).join('\\n')));",
    '--help',
  );
  expect(status).toBe(0);
  expect(stdout).toMatch(/Examples:\s+strictify \.\/src/);
  expect(stderr).toContain('main.js');
  expect(stderr).not.toMatch(/ts-morph|jscodeshift|babel/);
});

test('--version is that of strictify, not of the project', () => {
  const project = new Sandbox({ 'package.json': '{ "version": "99.0.0" }' });
  const { version } = JSON.parse(fs.readFileSync(path.join(CHECKOUT, 'package.json'), 'utf8'));
  expect(run(process.execPath, [CLI, '--version'], project.root).stdout).toBe(`${version}\n`);
});

test('the demo passes and shows a diff', () => {
  const { status, stdout, stderr } = run(process.execPath, ['examples/demo.mjs'], CHECKOUT);
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  expect(stdout).toMatch(/^\+.*\| null/m);
});
