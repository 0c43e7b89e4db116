import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { CHECKOUT, CLI, config, LOOSE, MIGRATED, run, Sandbox } from '../support/sandbox';
import { EVIDENCE, observe, runnable } from './support';

test('passes on the output and the exit code, keeps what failing tests saw, and says how much was reached', () => {
  const project = runnable({
    'src/main.ts': `function show(text: string, other: string) { console.log(text, other); }
function unused(size: number) { return size; }
show(JSON.parse('null'), 'a secret');
throw new Error('failed');
`,
  });
  const { status, stdout, stderr } = observe(project);
  expect([status, stdout]).toEqual([1, 'null a secret\n']);
  expect(stderr).toContain('main.ts:4');
  expect(stderr).toContain('nulls seen in 1 of 2 declarations reached; 1 never reached.');
  expect(project.read(EVIDENCE)).not.toContain('secret');
});

test('a run in which no probe fires is an error, and so is a command that is missing', () => {
  const project = runnable({ 'src/main.ts': 'export const twice = (size: number) => size * 2;\n' });
  const failures = [
    ['--', 'node', '-e', '0'],
    ['--', 'node', '-e', 'process.exit(3)'],
    ['--', 'no-such-runner'],
    [],
  ].map((args) => run(process.execPath, [CLI, 'observe', ...args], project.root));
  expect(failures).toMatchObject([
    { status: 2, stderr: expect.stringMatching(/No probe fired.*ran none of the project's TypeScript/) },
    { status: 3, stderr: expect.stringMatching(/No probe fired.*exit code 3/) },
    { status: 2, stderr: expect.stringContaining('Cannot run no-such-runner: there is no such command') },
    { status: 2, stderr: expect.stringContaining('needs a command after --') },
  ]);
  expect(fs.existsSync(project.path(EVIDENCE))).toBe(false);
});

test('adds to its own file, and overwrites no other', () => {
  const project = runnable({
    'src/main.ts': 'const id = (it: string) => it;\nid(JSON.parse("null"));\n',
    'notes.json': '{}',
  });
  observe(project);
  expect(observe(project).stderr).toContain(`Added to ${EVIDENCE}`);
  expect(project.read(EVIDENCE)).toContain('[0,2,0]');
  expect(observe(project, '--output', 'notes.json')).toMatchObject({ status: 2, stderr: /not an evidence file/ });
  expect(project.read('notes.json')).toBe('{}');
});

test.each(['SIGINT', 'SIGKILL'])('%s leaves the project as it was, and the next run clears up', async (signal) => {
  const project = runnable({ 'src/main.ts': 'export const size = (text: string) => text.length;\nsize("a");\n' });
  const before = project.snapshot();
  const env = { ...process.env, TMPDIR: project.path('..') };
  const waiting = "fs.writeFileSync('src/main.ts', ''); console.log('ready'); process.stdin.resume()";
  const child = spawn(process.execPath, [CLI, 'observe', '--', 'node', '-e', waiting], { cwd: project.root, env });
  await once(child.stdout, 'data');
  child.kill(signal);
  expect((await once(child, 'exit'))[1]).toBe(signal);
  child.stdin.destroy();
  expect(project.snapshot()).toEqual(before);
  expect(observe(project).status).toBe(0);
  expect(fs.readdirSync(project.path('..')).filter((name) => name.startsWith('strictify-'))).toEqual([]);
});

test('follows a workspace link into the copy, and counts in a child process that is killed', () => {
  const project = runnable({
    'package.json': '{ "workspaces": ["src/*"] }',
    'src/lib/index.ts': 'export const same = (text: string) => text;\n',
    'src/main.ts': `declare const require: any, process: any;
const { same } = require('lib');
if (!process.send) {
  const child = require('child_process').fork(process.argv[1]);
  child.on('message', () => child.kill('SIGKILL'));
} else {
  for (let i = 0; i < 5; i++) same(null);
  process.on('message', () => {});
  setTimeout(() => process.send('done'));
}
`,
  });
  project.link('node_modules/lib', project.path('src/lib'));
  expect(observe(project).status).toBe(0);
  expect(JSON.stringify(JSON.parse(project.read(EVIDENCE)).files['src/lib/index.ts'])).toContain('[0,5,0]');
});

test('probed code does what it did, on the same lines', () => {
  const project = runnable({ 'src/main.ts': fs.readFileSync(path.join(CHECKOUT, '__tests__/observe/tricky.txt')) });
  const tsc =
    'node node_modules/typescript/bin/tsc --target es2022 --lib es2022,dom --types "" --sourceMap src/main.ts';
  const line = `${tsc} --ignoreConfig --strict false && node --enable-source-maps src/main.js`.replace(
    ' --types ""',
    '',
  );
  const probed = run(process.execPath, [CLI, 'observe', '--', line], project.root);
  const plain = run('sh', ['-c', line], project.root);
  expect(plain, plain.stdout).toMatchObject({ status: 0, stderr: '' });
  expect(probed, probed.stdout).toMatchObject({ status: 0, stdout: plain.stdout });
  expect(plain.stdout).toContain('main.ts:');
});

test('a folder named observe is still a path', () => {
  const project = new Sandbox({ 'tsconfig.json': config({}, { include: ['observe'] }), 'observe/a.ts': LOOSE });
  expect(project.strictify('observe').status).toBe(0);
  expect(project.read('observe/a.ts')).toBe(MIGRATED);
});
