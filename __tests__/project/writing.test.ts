import fs from 'node:fs';
import { expect, test } from 'vitest';
import { expectRefusal } from '../support/refusal';
import { config, LOOSE, MIGRATED, Sandbox } from '../support/sandbox';

const threeFiles = (): Sandbox => new Sandbox({ 'src/a.ts': LOOSE, 'src/b.ts': LOOSE, 'src/c.ts': LOOSE });

/** A script that runs some code just before the second call of a file system function. */
const atSecond = (name: string, code: string): string => `
  const fs = require('fs');
  const real = fs.promises.${name};
  let calls = 0;
  fs.promises.${name} = async (...args) => {
    if (++calls === 2) { ${code} }
    return real(...args);
  };`;

const failing = (code: string): string => `throw Object.assign(new Error(), { code: '${code}', syscall: 'write' });`;
const sending = (signal: string): string =>
  `await new Promise((heard) => { setInterval(() => {}, 1000); process.once('SIGINT', heard); process.kill(process.pid, '${signal}'); });`;

test('a read-only file stops the run before any write', () => {
  const project = threeFiles();
  fs.chmodSync(project.path('src/c.ts'), 0o444);
  expectRefusal(project, () => project.strictify(), /read-only:\n {2}src\/c\.ts\n/);
});

test('a full disk leaves the project as it was', () => {
  const project = threeFiles();
  const attempt = () => project.strictifyWith(atSecond('writeFile', failing('ENOSPC')));
  expectRefusal(project, attempt, /src\/b\.ts \(ENOSPC\)\. The disk is full/);
});

test('a file that cannot be replaced undoes those before it', () => {
  const project = threeFiles();
  expectRefusal(project, () => project.strictifyWith(atSecond('rename', failing('EBUSY'))), /src\/b\.ts \(EBUSY\)/);
});

test('a file that changed meanwhile keeps its change, and nothing is written', () => {
  const project = threeFiles().write({ 'src/clean.ts': 'export {};\n' });
  const before = project.snapshot();
  const { status, stderr } = project.strictifyWith(
    atSecond('writeFile', "fs.writeFileSync('src/clean.ts', '// saved');"),
  );
  expect(status).toBe(2);
  expect(stderr).toMatch(/changed while strictify ran:\n {2}src\/clean\.ts\n/);
  expect(project.snapshot()).toEqual({ ...before, 'src/clean.ts': '// saved' });
});

const AS_THE_ENGINE_STARTS = `
  if (require('worker_threads').isMainThread) process.once('worker', () => process.kill(process.pid, 'SIGINT'));`;

test.each([
  ['working', AS_THE_ENGINE_STARTS],
  ['writing drafts', atSecond('writeFile', sending('SIGINT'))],
  ['replacing files', atSecond('rename', sending('SIGINT'))],
])('Ctrl-C while %s leaves the project as it was', (_, script) => {
  const project = threeFiles();
  const before = project.snapshot();
  expect(project.strictifyWith(script)).toMatchObject({
    signal: 'SIGINT',
    stderr: 'strictify: Interrupted. Nothing was changed.\n',
  });
  expect(project.snapshot()).toEqual(before);
});

test('after kill -9 every file is whole, the flag is off, and --force finishes the job', () => {
  const project = threeFiles().commit();
  expect(project.strictifyWith(atSecond('rename', sending('SIGKILL'))).signal).toBe('SIGKILL');
  expect(project.snapshot()).toMatchObject({
    'src/a.ts': MIGRATED,
    'src/b.ts': LOOSE,
    'src/c.ts': LOOSE,
    'tsconfig.json': config(),
  });

  expect(project.strictify('--force').status).toBe(0);
  expect(project.snapshot('src')).toEqual({ 'src/a.ts': MIGRATED, 'src/b.ts': MIGRATED, 'src/c.ts': MIGRATED });
  expect(project.git('status', '--porcelain')).toBe(' M src/a.ts\n M src/b.ts\n M src/c.ts\n M tsconfig.json\n');
});

test('drafts left by an earlier process with the same id are removed, or else passed over', () => {
  const project = threeFiles();
  const { status } = project.strictifyWith(`
    if (require('worker_threads').isMainThread) {
      require('fs').writeFileSync('src/.strictify-' + process.pid + '-0.tmp', 'stale');
      require('fs').mkdirSync('src/.strictify-' + process.pid + '-1.tmp');
    }`);
  expect(status).toBe(0);
  expect(project.snapshot('src')).toEqual({ 'src/a.ts': MIGRATED, 'src/b.ts': MIGRATED, 'src/c.ts': MIGRATED });
});
