import { fork } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { CHECKOUT, config, run, Sandbox, temporaryFolder } from '../support/sandbox';

const RUNNER = path.join(CHECKOUT, 'node_modules/jscodeshift');
const transformFile = (name: string) => path.join(CHECKOUT, `dist/transforms/${name}.js`);

function jscodeshift(project: Sandbox, transform: string, ...flags: string[]) {
  const args = ['-t', transformFile(transform), '--extensions=ts,tsx', '--fail-on-error', ...flags, 'src'];
  return run(process.execPath, [path.join(RUNNER, 'bin/jscodeshift.js'), ...args], project.root, {
    TMPDIR: temporaryFolder(),
  });
}

const FILES = {
  'tsconfig.json': config({ jsx: 'preserve' }),
  'src/a.ts': '\ufeffexport class Dial {\r\n  steps: number;\r\n}\r\nexport const name: string = null;\r\n',
  'src/b.tsx': `export const size = (text?: string) => text.length;
export const list = (items?: string[]) => items || [];
export const limit = (count?: number) => count || 10;
export function close(onClose?: () => void) {
  onClose();
}
`,
};

test('every transform is a codemod', async () => {
  const { transforms } = await import('../../dist/transforms/index.js');
  const script = `for (const file of process.argv.slice(1)) console.log(typeof require(file).default)`;
  const { stdout } = run(
    process.execPath,
    ['-e', script, ...transforms.map(({ name }) => transformFile(name))],
    CHECKOUT,
  );
  expect(stdout).toBe('function\n'.repeat(transforms.length));
});

test.each([
  ['definite-assignment', [], 'src/a.ts', 'steps:', 'steps!:'],
  ['widen-type', ['--run-in-band'], 'src/a.ts', 'string =', 'string | null ='],
  ['optional-call', ['--no-babel'], 'src/b.tsx', 'onClose()', 'onClose?.()'],
  ['nullish-coalescing', ['--nullish=all'], 'src/b.tsx', '||', '??'],
] as const)('%s %j makes its own edits and no others', (transform, flags, file, from, to) => {
  const project = new Sandbox(FILES);
  expect(jscodeshift(project, transform, ...flags).status).toBe(0);
  for (const [name, text] of Object.entries(FILES))
    expect(project.read(name)).toBe(name === file ? text.replaceAll(from, to) : text);
});

test('guard writes its helper, unless the run is dry, and agrees with --only', () => {
  const [project, other] = [new Sandbox(FILES), new Sandbox(FILES)];
  const before = project.snapshot();
  expect(jscodeshift(project, 'guard', '--dry').stdout).toContain('1 ok');
  expect(project.snapshot()).toEqual(before);
  expect(jscodeshift(project, 'guard').status).toBe(0);
  other.strictify('--only', 'guard');
  expect(project.snapshot()).toEqual(other.snapshot());
  expect(project.read('src/non-nullable.ts')).toContain('export function nonNullable');
});

test('a worker that starts after another has written makes the edits of a single worker', async () => {
  const chain = {
    'src/a.ts': 'export function find(): string {\n  return null;\n}\n',
    'src/b.ts':
      "import { find } from './a.js';\nexport const pass = (): string => find();\nexport const has = () => pass() !== null;\n",
    'src/c.ts': 'export const other: string = null;\n',
  };
  const [project, single] = [new Sandbox(chain), new Sandbox(chain)];
  const env = { ...process.env, TMPDIR: temporaryFolder() };
  // The runner's own workers, driven one after the other. The runner would start no more of them than there are cores.
  for (const files of [['src/a.ts', 'src/c.ts'], ['src/b.ts']]) {
    const worker = fork(path.join(RUNNER, 'src/Worker.js'), [transformFile('widen-type'), 'babel'], {
      cwd: project.root,
      env,
      execArgv: [],
    });
    worker.on('message', ({ action }: { action: string }) => action === 'free' && worker.send({ files: [] }));
    worker.send({ files, options: {} });
    expect(await once(worker, 'exit')).toEqual([0, null]);
  }
  jscodeshift(single, 'widen-type', '--run-in-band');
  expect(project.snapshot()).toEqual(single.snapshot());
  expect(project.read('src/b.ts')).toContain('string | null');
  const plans = fs.readdirSync(path.join(env.TMPDIR, `strictify-run-${process.pid}`));
  expect(plans.filter((name) => name.endsWith('.json'))).toHaveLength(1);
});

test('a config with only references leads to the project of each file', () => {
  const project = new Sandbox({
    ...FILES,
    'tsconfig.json': JSON.stringify({ files: [], references: [{ path: './tsconfig.app.json' }] }),
    'tsconfig.app.json': FILES['tsconfig.json'],
  });
  expect(jscodeshift(project, 'definite-assignment').status).toBe(0);
  expect(project.read('src/a.ts')).toContain('steps!: number');
  expect(project.read('tsconfig.app.json')).toBe(FILES['tsconfig.json']);
});

test('a file that the runner would corrupt is left alone', () => {
  const latin1 = Buffer.from('// caf\xe9\nexport const name: string = null;\n', 'latin1');
  const project = new Sandbox({ 'src/a.ts': latin1 });
  expect(jscodeshift(project, 'widen-type')).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('not in UTF-8'),
  });
  expect(fs.readFileSync(project.path('src/a.ts'))).toEqual(latin1);
});

test('a project that does not load gets one message and no stack', () => {
  const project = new Sandbox({ ...FILES, 'tsconfig.json': '{ "extends": "./missing.json" }' });
  const { status, stdout } = jscodeshift(project, 'widen-type', '--cpus=1');
  expect(status).toBe(1);
  expect(stdout.match(/tsconfig\.json is broken/g)).toHaveLength(1);
  expect(stdout).not.toMatch(/^\s+at /m);
});
