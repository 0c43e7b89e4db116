import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { CHECKOUT, config, LOOSE, MIGRATED, run, Sandbox, SETTINGS } from '../support/sandbox';
import { toolFolder } from '../tools/installed';
import { jsonOf, planOf, step } from '../support/steps';

const json = (value: object): string => JSON.stringify(value, null, 2);
const solution = (...paths: string[]): string => json({ files: [], references: paths.map((path) => ({ path })) });

/** The example, linked as `npm install` leaves it. */
function example(compiler?: string): Sandbox {
  const project = new Sandbox({}, { compiler });
  const filter = (file: string): boolean => !/^(node_modules|dist)$|\.tsbuildinfo$/.test(path.basename(file));
  fs.cpSync(path.join(CHECKOUT, 'examples/workspace'), project.root, { recursive: true, filter });
  for (const name of ['accounts', 'billing', 'app']) {
    project.link(`node_modules/@subscriptions/${name}`, `../../packages/${name}`);
  }
  return project;
}

/** The example's default libs hold the DOM, which takes longer to read than all else. It needs only `console`. */
function withSmallLib(project: Sandbox): Sandbox {
  return project.write({
    'tsconfig.base.json': project
      .read('tsconfig.base.json')
      .replace('"types": []', '"lib": ["es2020"], "types": ["log"]'),
    'node_modules/@types/log/index.d.ts': 'declare const console: { log(...values: unknown[]): void };\n',
  });
}

describe('the example workspace', () => {
  it.each([undefined, 'typescript-4.7', 'typescript-7.0', 'typescript-7.1'])(
    'migrates with one command before it was ever built (%s)',
    (name) => {
      const project = name ? withSmallLib(example(toolFolder(name))) : example();
      const report = project.report();
      expect(report).toMatchObject({ status: 0, summary: { errorsAfter: 0, looseErrors: 0, flagOn: true } });
      expect(report.projects.map(({ config }) => config.split('/')[1])).toEqual(['accounts', 'billing', 'app']);
      expect(report.files.filter(({ file }) => !file.endsWith('.ts'))).toEqual([
        { file: 'tsconfig.base.json', change: 'edited' },
      ]);
      expect(project.read('packages/app/src/main.ts')).toContain('coupon: string | null = invoice.coupon');
      expect(project.report('check')).toMatchObject({ status: 0, summary: { filesChecked: 3, looseErrors: 0 } });
      expect(project.tsc('-b')).toBe('');
      const { stdout } = run(process.execPath, ['packages/app/dist/main.js'], project.root);
      expect(stdout).toBe('Ada owes 54 with SPRING\nGrace has no account\n');
    },
  );

  it('takes no notice of stale declarations', () => {
    const project = withSmallLib(example());
    expect(project.tsc('-b')).toBe('');
    expect(step(project).filter((file) => file.includes('dist'))).toEqual([]);
    project.write({
      'packages/app/src/new.ts': "import { findAccount } from '@subscriptions/accounts';\nfindAccount('').name;\n",
    });
    expect(project.report('check').remaining).toMatchObject([{ file: 'packages/app/src/new.ts', code: 2531 }]);
    fs.rmSync(project.path('packages/app/src/new.ts'));
    expect(project.tsc('-b')).toBe('');
  });

  it('goes package by package against the order of the plan, and leaves the base alone until the end', () => {
    const project = withSmallLib(example());
    const { steps } = planOf(project, '--max-errors=1');
    expect(steps).toMatchObject([
      { paths: ['packages/accounts/src'], dependents: 2 },
      { paths: ['packages/app/src', 'packages/billing/src'], dependents: 0 },
    ]);
    for (const name of ['app', 'billing', 'accounts']) {
      expect(project.read('tsconfig.base.json')).not.toContain('strictNullChecks');
      step(project, `packages/${name}/src`);
      expect(project.tsc('-b')).toBe('');
    }
    expect(jsonOf(project, 'tsconfig.base.json')).toMatchObject({ compilerOptions: { strictNullChecks: true } });
    expect(project.read('packages/app/src/main.ts')).toContain("findAccount('Ada')!.coupon");
  });
});

describe('projects that share files', () => {
  const part = (rest: object, settings: object = {}): string =>
    json({ extends: './tsconfig.json', compilerOptions: { noEmit: true, ...settings }, ...rest });
  const appAndTests = (files: Record<string, string>): Sandbox =>
    new Sandbox({
      'tsconfig.json': json({
        compilerOptions: SETTINGS,
        ...JSON.parse(solution('tsconfig.app.json', 'tsconfig.spec.json')),
      }),
      'tsconfig.app.json': part({ include: ['src'] }),
      'tsconfig.spec.json': part({ include: ['src', 'test'] }, { noUncheckedIndexedAccess: true }),
      ...files,
    });

  it('leaves a file clean under both, and reports its lines as they were', () => {
    const project = appAndTests({
      'src/a.ts': 'export const name: string = null, first = (names: string[]) => names[0].length;\n',
      'test/a.ts': "import { name } from '../src/a';\nexport const size = name.length;\n",
    });
    const report = project.report();
    expect(report.fixes).toContainEqual(expect.objectContaining({ file: 'src/a.ts', line: 1, column: 64 }));
    expect(report.summary).toMatchObject({ errorsAfter: 0, flagOn: true });
    expect(project.read('tsconfig.json')).toContain('"strictNullChecks": true');
    expect(project.tsc('-b')).toBe('');
  });

  it('suppresses an error that only one of them sees in a way that both accept', () => {
    const project = appAndTests({ 'src/a.ts': 'export const first = (names: string[]) => names[0].length;\n' });
    step(project, '--only', 'expect-error');
    expect(project.tsc('-b')).toBe('');
    expect(step(project, '--only', 'expect-error')).toEqual([]);
  });

  it('turns the flag on for the app alone while the tests are not done', () => {
    const project = appAndTests({ 'src/a.ts': LOOSE, 'test/a.ts': LOOSE });
    expect(step(project, './src')).toEqual(['src/a.ts', 'tsconfig.app.json', 'tsconfig.spec.strictNullChecks.json']);
    expect(project.tsc('-b')).toBe('');
    expect(planOf(project).next).toEqual(['test']);
    step(project, 'test');
    expect(planOf(project)).toMatchObject({ summary: { flagOn: true }, next: null });
  });
});

describe('references', () => {
  const library = (rest: object = {}): string => config({ composite: true, outDir: 'dist', rootDir: 'src' }, rest);
  const libraryAndApp = (files: Record<string, string>): Sandbox =>
    new Sandbox({
      'tsconfig.json': solution('lib', 'app'),
      'lib/tsconfig.json': library(),
      'app/tsconfig.json': config(
        { noEmit: true, paths: { '@lib/*': ['../lib/src/*'] } },
        { references: [{ path: '../lib' }] },
      ),
      ...files,
    });

  it('resolves `paths` into a referenced project, and migrates that first from inside the app', () => {
    const project = libraryAndApp({
      'lib/src/a.ts': LOOSE,
      'app/src/b.ts': "import { name } from '@lib/a';\nexport const size = name.length;\n",
    });
    step(project, '--project', 'app');
    expect(project.read('lib/src/a.ts')).toBe(MIGRATED);
    expect(project.read('app/src/b.ts')).toContain('name!.length');
    expect(project.tsc('-b')).toBe('');
  });

  it('reports what a step breaks in a project that it may not edit', () => {
    const project = libraryAndApp({
      'lib/src/a.ts': 'export class Box {\n  name: string;\n  has() {\n    return this.name !== undefined;\n  }\n}\n',
      'app/src/b.ts': "import { Box } from '@lib/a';\nexport const named: { name: string } = new Box();\n",
    });
    expect(project.report('lib', '--dry-run')).toMatchObject({ status: 1, remaining: [{ file: 'app/src/b.ts' }] });
    step(project, 'lib', 'app');
    expect(project.tsc('-b')).toBe('');
  });

  it('keeps the flag off in a project until those that extend it are done', () => {
    const project = new Sandbox({
      'tsconfig.json': solution('tsconfig.lib.json', 'tsconfig.tools.json'),
      'tsconfig.lib.json': config({ noEmit: true }),
      'tsconfig.tools.json': json({ extends: './tsconfig.lib.json', include: ['tools'] }),
      'src/a.ts': LOOSE,
    });
    const failing = project.write({ 'tools/b.ts': 'export const = ;\n' }).report('--dry-run');
    expect(failing.files.map(({ file }) => file)).toEqual(['src/a.ts', 'tsconfig.lib.strictNullChecks.json']);
    project.write({ 'tools/b.ts': LOOSE });
    expect(step(project, 'src')).toEqual(['src/a.ts', 'tsconfig.lib.strictNullChecks.json']);
    expect(step(project, 'tools')).toEqual(['tools/b.ts', 'tsconfig.lib.json', 'tsconfig.lib.strictNullChecks.json']);
    expect(project.tsc('-b')).toBe('');
  });

  it('leaves a base alone that a config outside the references extends', () => {
    const extending = json({ extends: '../tsconfig.base.json', include: ['src'] });
    const project = new Sandbox({
      'tsconfig.json': solution('a', 'b'),
      'tsconfig.base.json': json({ compilerOptions: SETTINGS }),
      ...Object.fromEntries(
        ['a', 'b', 'c'].flatMap((name) => [
          [`${name}/tsconfig.json`, extending],
          [`${name}/src/x.ts`, LOOSE],
        ]),
      ),
    });
    expect(step(project)).toEqual(['a/src/x.ts', 'a/tsconfig.json', 'b/src/x.ts', 'b/tsconfig.json']);
  });

  it.each([
    [{ 'tsconfig.json': solution('gone') }, /refers to gone\/tsconfig.json, which does not exist/],
    [{ 'tsconfig.json': solution('a'), 'a/tsconfig.json': solution('..') }, /form a circle/],
    [{ 'tsconfig.json': solution('a'), 'a/tsconfig.json': config() }, /includes no file/],
  ])('refuses %j', (files, message) => {
    expect(new Sandbox(files).strictify()).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
  });
});
