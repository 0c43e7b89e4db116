import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { expectRefusal } from '../support/refusal';
import { config, LOOSE, MIGRATED, Sandbox, warningsOf, type Files } from '../support/sandbox';

describe('cannot run', () => {
  test.each<[string, Files, string[], RegExp]>([
    ['broken JSON', { 'tsconfig.json': '{\n  "include": ["src"\n}' }, [], /tsconfig\.json:3:1: /],
    ['an unknown setting', { 'tsconfig.json': config({ strcit: true }) }, [], /Unknown compiler option 'strcit'/],
    ['a missing base', { 'tsconfig.json': config({}, { extends: '@team/base' }) }, [], /@team\/base.*\n.*install/],
    ['a config with no files', { 'tsconfig.json': config({}, { include: ['lib'] }) }, [], /includes no file/],
    ['a missing path', {}, ['scr'], /scr does not exist/],
    ['a missing --project', {}, ['-p', 'app.json'], /app\.json does not exist/],
    ['a path outside the project', { 'scripts/b.ts': LOOSE }, ['src', 'scripts'], /scripts holds no source file/],
    ['paths of two projects', { 'b/tsconfig.json': '{}' }, ['src', 'b'], /different projects/],
    ['a mistyped flag', {}, ['--dry-rn', 'src'], /Unknown option --dry-rn\. Did you mean --dry-run\?/],
    ['a flag with a stray value', {}, ['--dry-run=yes'], /--dry-run takes no value/],
    ['a repeated flag', {}, ['-p', 'a', '-p', 'b'], /--project is given more than once/],
  ])('with %s', (_, files, args, message) => {
    const project = new Sandbox({ 'src/a.ts': LOOSE, ...files });
    expectRefusal(project, () => project.strictify(...args), message);
  });

  test('with no tsconfig.json', () => {
    const project = new Sandbox({ 'src/a.ts': LOOSE });
    fs.rmSync(project.path('tsconfig.json'));
    expectRefusal(project, () => project.strictify('src'), /no tsconfig\.json in .*--project/);
  });

  test('with a damaged compiler', () => {
    const files = { 'src/a.ts': LOOSE, 'node_modules/typescript/package.json': '{ "version": "5.9.3" }' };
    const project = new Sandbox(files, { compiler: '' });
    expectRefusal(project, () => project.strictify(), /Cannot load the compiler.*\nInstall/);
  });

  test('with dependencies missing, unless forced', () => {
    const project = new Sandbox({
      'package.json': JSON.stringify({
        dependencies: { '@ui/kit': '1' },
        devDependencies: { '@types/x': '1', lint: '1' },
      }),
      'pnpm-lock.yaml': '',
      'src/a.ts': `import '@ui/kit/button';\n${LOOSE}`,
    });
    expectRefusal(
      project,
      () => project.strictify(),
      /:\n {2}@types\/x\n {2}@ui\/kit\nRun `pnpm install`, or pass --force/,
    );
    expect(warningsOf(project.report('--force'))).toContain('@ui/kit');
    expect(project.read('src/a.ts')).toContain(MIGRATED);
  });
});

test('a file with a syntax error is named and left alone, and the run fails', () => {
  const broken = `${LOOSE}export function open( {\n`;
  const project = new Sandbox({ 'src/a.ts': LOOSE, 'src/broken.ts': broken });
  const { status, stdout } = project.strictify();
  expect(status).toBe(1);
  expect(stdout).not.toContain('Outside the given paths');
  expect(stdout).toMatch(/src\/broken\.ts\(\d+,\d+\): error.*\n.*syntax error/);
  expect(project.snapshot()).toEqual({ 'src/a.ts': MIGRATED, 'src/broken.ts': broken, 'tsconfig.json': config() });
});

test('a file with a syntax error that holds up a fix is not said to lie outside the paths', () => {
  const project = new Sandbox({
    'src/a.ts': "import { user } from './broken';\nuser.name = null;\n",
    'src/broken.ts': "export const user: { name: string } = { name: '' };\nexport function open( {\n",
  });
  const { stdout } = project.strictify();
  expect(stdout).toContain('Errors are left in src/broken.ts');
  expect(stdout).not.toContain('outside the given paths');
});

test("it runs none of the project's code, and opens no connection", () => {
  const trap = "require('fs').writeFileSync(require('path').join(__dirname, 'ran'), '');";
  const project = new Sandbox({
    'tsconfig.json': config({ plugins: [{ name: './trap.js' }] }),
    'package.json': JSON.stringify({ scripts: { build: 'node trap.js', prepare: 'node trap.js' } }),
    'trap.js': trap,
    'babel.config.js': trap,
    '.babelrc.js': trap,
    'src/a.ts': LOOSE,
  }).commit();
  project.git('config', 'core.fsmonitor', 'node trap.js');
  const offline = `require('net').Socket.prototype.connect = require('dns').lookup = globalThis.fetch = () => { ${trap} };`;
  expect(project.strictifyWith(offline).status).toBe(0);
  expect(['ran', '../ran'].filter((file) => fs.existsSync(project.path(file)))).toEqual([]);
});
