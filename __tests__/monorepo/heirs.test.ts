import { describe, expect, it } from 'vitest';
import { config, LOOSE, MIGRATED, Sandbox } from '../support/sandbox';
import { toolFolder } from '../tools/installed';
import { planOf, RECORD, step } from '../support/steps';

const json = (value) => JSON.stringify(value, null, 2);
const GREET = 'export function greet(name: string): string {\n  return name ? name : "you";\n}\n';
const GREET_TEST = "import { greet } from '../src/greet';\ngreet(null);\nexport const seen: string = null;\n";
const TESTS = { 'test/tsconfig.json': json({ extends: '../tsconfig.json', include: ['.'] }) };
const withTests = (files = {}, options = {}) =>
  new Sandbox({ ...TESTS, 'src/greet.ts': GREET, 'src/a.ts': LOOSE, 'test/greet.ts': GREET_TEST, ...files }, options);
const builds = (project, ...configs) => configs.map((name) => project.tsc('--noEmit', '-p', name)).join('');

describe('a config that extends the migrated one', () => {
  it.each([undefined, 'typescript-7.1'])('is migrated along with it, and its nulls count (%s)', (name) => {
    const project = withTests({}, name && { compiler: toolFolder(name) }).commit();
    const report = project.report();
    expect(report).toMatchObject({ status: 0, summary: { errorsBefore: 3, flagOn: true, looseErrors: 0 } });
    expect(report.files.map(({ file }) => file)).toEqual([
      'src/a.ts',
      'src/greet.ts',
      'test/greet.ts',
      'tsconfig.json',
    ]);
    expect(project.read('src/greet.ts')).toContain('name: string | null');
    expect(builds(project, '.', 'test')).toBe('');
    expect(step(project)).toEqual([]);
  });

  it('is found where it only lifts an exclusion, under any name', () => {
    const project = new Sandbox({
      'tsconfig.json': config({}, { exclude: ['**/*.spec.ts'] }),
      'config/unit.json': json({ extends: '../tsconfig', exclude: [] }),
      'src/a.ts': LOOSE,
      'src/a.spec.ts': LOOSE,
    });
    expect(project.report('./src')).toMatchObject({ status: 0, summary: { flagOn: true } });
    expect(project.read('src/a.spec.ts')).toBe(MIGRATED);
    expect(builds(project, '.', 'config/unit.json')).toBe('');
  });

  it.each([[[]], [['test']]])('keeps compiling when the paths leave it out, until strictify %j', (paths) => {
    const project = withTests();
    const { status, stdout } = project.strictify('./src');
    expect(status).toBe(0);
    expect(stdout).toMatch(/left off.*\n.*test\/greet\.ts.*\n.*test\/tsconfig\.json[^]*run `strictify`/);
    expect(project.read('test/greet.ts')).toBe(GREET_TEST);
    expect(builds(project, '.', 'test')).toBe('');
    expect(planOf(project).steps).toMatchObject([{ paths: ['test'] }]);

    expect(step(project, ...paths)).toEqual(['test/greet.ts', 'tsconfig.json', RECORD]);
    expect(builds(project, '.', 'test')).toBe('');
  });

  it('does not hold the flag back when it is clean, and may be named beside the sources', () => {
    expect(withTests({ 'test/greet.ts': 'export {};\n' }).report('src').summary.flagOn).toBe(true);
    expect(withTests().report('src', 'test').summary).toMatchObject({ errorsAfter: 0, flagOn: true });
  });

  it('holds the flag back for an error that only its own settings find', () => {
    const project = withTests({
      'test/tsconfig.json': json({
        extends: '../tsconfig.json',
        compilerOptions: { noUncheckedIndexedAccess: true },
        include: ['.'],
      }),
      'test/greet.ts': 'export const size = (names: string[]) => names[0].length;\n',
    });
    expect(project.report('src')).toMatchObject({ status: 0, summary: { flagOn: false, errorsOutOfScope: 1 } });
    expect(builds(project, '.', 'test')).toBe('');
  });

  it('keeps the flag off if it says so itself, and still compiles', () => {
    const project = withTests({
      'test/tsconfig.json': json({
        extends: '../tsconfig.json',
        compilerOptions: { strictNullChecks: false },
        include: ['.'],
      }),
    });
    expect(project.report('--only', 'expect-error')).toMatchObject({ status: 0, summary: { flagOn: true } });
    expect(project.read('test/greet.ts')).toBe(GREET_TEST);
    expect(builds(project, '.', 'test')).toBe('');
  });

  it('has a say in which edits keep the JavaScript', () => {
    const counter = 'export class Counter {\n  #count?: number;\n  tick() {\n    this.#count++;\n  }\n}\n';
    const project = new Sandbox({
      'tsconfig.json': config({ target: 'es2022' }),
      'tsconfig.old.json': json({ extends: './tsconfig.json', compilerOptions: { target: 'es2020' } }),
      'src/counter.ts': counter,
    });
    step(project);
    expect(project.read('src/counter.ts')).toMatch(/@ts-expect-error.*\n\s+this\.#count\+\+/);
    expect(builds(project, '.', 'tsconfig.old.json')).toBe('');
  });
});
