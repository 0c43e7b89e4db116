import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { toolFolder } from '../tools/installed';
import { CHECKOUT, config, LOOSE, MIGRATED, run, Sandbox } from '../support/sandbox';

const QUIETLY = ['--prefer-offline', '--no-audit', '--no-fund'];
const CALLER = `import { migrate, StrictifyError, type MigrateOptions, type Report } from 'strictify-codemod';
const options: MigrateOptions = { paths: ['src'], dryRun: true };
const report: Report = await migrate(options);
console.log(report.summary.errorsBefore.toFixed(), StrictifyError.name);
// @ts-expect-error The options are typed.
export const wrong = () => migrate({ paths: 1 });
`;

let scratch: string;
let tarball: string;
let packed: string[];

function succeed(cwd: string, command: string, ...args: string[]): string {
  const { status, stdout, stderr } = run(command, args, cwd);
  expect(status, stdout + stderr).toBe(0);
  return stdout;
}

// Packing builds afresh, so it works on a copy: other tests are running this checkout's build.
beforeAll(() => {
  scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'strictify-install-'));
  const skipped = new Set(['.git', 'node_modules', 'dist']);
  fs.cpSync(CHECKOUT, scratch, { recursive: true, filter: (file) => !skipped.has(path.basename(file)) });
  const identity = ['-c', 'user.name=test', '-c', 'user.email=test@example.com', '-c', 'commit.gpgsign=false'];
  for (const args of [['init'], ['add', '.'], ['commit', '-m', 'Copy']]) {
    execFileSync('git', [...identity, ...args], { cwd: scratch, stdio: 'pipe' });
  }
  fs.symlinkSync(path.join(CHECKOUT, 'node_modules'), path.join(scratch, 'node_modules'));
  const [{ filename, files }] = JSON.parse(succeed(scratch, 'npm', 'pack', '--json', '--silent'));
  tarball = path.join(scratch, filename);
  packed = files.map((file: { path: string }) => file.path);
});

afterAll(() => fs.rmSync(scratch, { recursive: true, force: true }));

function emptyProject(): Sandbox {
  const manifest = { name: 'app', private: true, devDependencies: { typescript: '5.9.3' } };
  const files = {
    'package.json': JSON.stringify(manifest),
    'tsconfig.json': config(),
    'src/a.ts': LOOSE,
    'caller.mts': CALLER,
  };
  return new Sandbox(files, { compiler: '' });
}

function expectWorkingInstall(project: Sandbox): void {
  const npx = (...args: string[]): string => succeed(project.root, 'npx', '--no', '--', ...args);
  expect(npx('tsc', '--version')).toBe('Version 5.9.3\n');
  expect(succeed(project.root, process.execPath, '-p', "require('typescript').version")).toBe('5.9.3\n');
  npx('tsc', 'caller.mts', '--strict', '--module', 'node16', '--skipDefaultLibCheck');
  expect(succeed(project.root, process.execPath, 'caller.mjs')).toBe('1 StrictifyError\n');
  npx('strictify', './src', '--output', 'report.html');
  expect(project.read('src/a.ts')).toBe(MIGRATED);
}

test('the tarball holds only what runs', () => {
  expect(packed).toContain('dist/cli/main.js');
  expect(
    packed.filter(
      (file) => !/^(dist\/.*\.(js|css|d\.ts)|(package|strictify\.schema)\.json|README\.md|LICENSE)$/.test(file),
    ),
  ).toEqual([]);
});

test('npm installs the tarball', () => {
  const project = emptyProject();
  succeed(project.root, 'npm', 'install', '-D', tarball, ...QUIETLY);
  expectWorkingInstall(project);
});

test('npm installs from git', () => {
  const project = emptyProject();
  succeed(project.root, 'npm', 'install', '-D', `git+${pathToFileURL(scratch)}`, ...QUIETLY);
  expectWorkingInstall(project);
});

test('pnpm installs the tarball', () => {
  const project = emptyProject();
  const pnpm = path.join(toolFolder('pnpm'), 'bin/pnpm.cjs');
  succeed(project.root, process.execPath, pnpm, 'add', '-D', tarball, '--prefer-offline');
  expectWorkingInstall(project);
});
