import fs from 'node:fs';
import { beforeAll, expect, test } from 'vitest';
import { CLI, config, run, Sandbox } from '../support/sandbox';
import { frameworkPackages } from '../tools/installed';
import { CHECKS, importShop, SHOP } from './shop';

let packages;
beforeAll(() => void (packages = frameworkPackages('runners')));

const suite = (head = '', from = '../src/shop') => `${head}${importShop(from)}it('works', () => {${CHECKS}});\n`;
const GLOBAL_IT = 'declare const it: (name: string, body: () => void) => void;\n';
/** Two files and two workers, so that the tests run in other processes. */
const jest = (transform) => ({
  command: ['jest', '--maxWorkers=2'],
  times: 28,
  files: {
    'jest.config.json': JSON.stringify({ transform: { '\\.ts$': transform }, workerIdleMemoryLimit: '2GB' }),
    'test/a.test.ts': suite(GLOBAL_IT),
    'test/b.test.ts': suite(GLOBAL_IT),
  },
});
const vitest = (pool) => ({
  command: ['vitest', 'run', `--pool=${pool}`],
  type: 'module',
  files: { 'test/a.test.ts': suite("import { it } from 'vitest';\n") },
});
const RUNNERS = {
  'Jest with ts-jest': jest('ts-jest'),
  'Jest with Babel': jest([
    'babel-jest',
    { presets: ['@babel/preset-typescript'], plugins: ['@babel/plugin-transform-modules-commonjs'] },
  ]),
  'Jest with SWC': jest('@swc/jest'),
  'Vitest in threads': vitest('threads'),
  'Vitest in processes': vitest('forks'),
  'Mocha with ts-node': {
    command: ['mocha', '-r', 'ts-node/register', 'test/a.test.ts'],
    files: { 'test/a.test.ts': suite(GLOBAL_IT) },
  },
  'Mocha with tsx, as ESM': {
    command: ['mocha', '--import=tsx', 'test/a.test.ts'],
    type: 'module',
    files: { 'test/a.test.ts': suite(GLOBAL_IT) },
  },
  'node --test': {
    command: ['node', '--import=tsx', '--test', 'test/a.test.ts'],
    files: { 'test/a.test.ts': suite("import { it } from 'node:test';\n") },
  },
  'tsc and node, as CommonJS': {
    command: ['tsc && node dist/main.js'],
    files: { 'src/main.ts': importShop('./shop') + CHECKS },
  },
  'tsc and node through npm, as ESM': {
    command: ['npm', 'test'],
    type: 'module',
    files: { 'src/main.ts': importShop('./shop.js') + CHECKS },
  },
};

test.each(Object.entries(RUNNERS))('%s', (_, { command, files, type, times = 14 }) => {
  const settings = { lib: ['es2020'], outDir: 'dist', rootDir: 'src', declaration: true };
  const project = new Sandbox(
    {
      'package.json': JSON.stringify({
        type,
        scripts: { test: 'NODE_OPTIONS= tsc && NODE_OPTIONS= node dist/main.js' },
      }),
      'tsconfig.json': config({ ...settings, module: type ? 'node16' : 'commonjs' }),
      'src/shop.ts': SHOP,
      ...files,
    },
    { compiler: '' },
  );
  project.link('node_modules', packages);
  const before = project.snapshot();

  // The variables of this test's own runner would be taken for the inner one's.
  const env = { NODE_TEST_CONTEXT: undefined, VITEST: undefined, TMPDIR: project.path('..') };
  const { status, stdout, stderr } = run(process.execPath, [CLI, 'observe', '--', ...command], project.root, env);
  expect(status, stdout + stderr).toBe(0);
  const { 'strictify.evidence.json': evidence, ...after } = project.snapshot();
  expect(after).toEqual(before);
  expect(fs.readdirSync(project.path('..')).filter((name) => name.startsWith('strictify-'))).toEqual([]);
  const counts = Object.values(JSON.parse(evidence).files['src/shop.ts']).flatMap(Object.values);
  expect(counts).toContainEqual([0, times, 0]);
  expect(counts).toContainEqual([(times / 14) * 3200, 0, 0]);
});
