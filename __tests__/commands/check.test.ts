import { describe, expect, it } from 'vitest';
import { CLI, config, LOOSE, MIGRATED, run, Sandbox } from '../support/sandbox';
import { RECORD } from '../support/steps';

const begun = (settings: object = {}): Sandbox =>
  new Sandbox({
    'tsconfig.json': config(settings),
    'src/done/a.ts': `import '../todo/b';\n${MIGRATED}`,
    'src/todo/b.ts': LOOSE,
    [RECORD]: '{ "extends": "./tsconfig.json", "include": ["src/done", "src/renamed"] }',
  });

describe('strictify check', () => {
  it('passes with errors in unmigrated files, imported ones too, and writes nothing', () => {
    const project = begun().write({ 'src/todo/new.ts': LOOSE });
    const before = project.snapshot();
    const { status, stdout } = project.strictify('check');
    expect([status, stdout.split('\n')[0]]).toEqual([0, 'No strict null errors in 1 migrated file.']);
    expect(project.snapshot()).toEqual(before);
  });

  it('fails on a new file in a migrated directory, whatever `pretty` and the locale say', () => {
    const project = begun({ pretty: true }).write({ 'src/done/deep/new.ts': LOOSE });
    const { status, stdout } = run(process.execPath, [CLI, 'check'], project.root, { LC_ALL: 'de_DE.UTF-8' });
    expect(status).toBe(1);
    expect(stdout).toContain(
      "\nsrc/done/deep/new.ts(1,14): error TS2322: Type 'null' is not assignable to type 'string'.",
    );
  });

  it('fails on a migrated file that does not parse, and not on an error that the flag has no part in', () => {
    const project = begun().write({ 'src/done/c.ts': 'export const size: number = "";\n' });
    expect(project.report('check')).toMatchObject({ status: 0, summary: { looseErrors: 1 } });
    expect(project.write({ 'src/done/c.ts': 'export const = ;\n' }).strictify('check').status).toBe(1);
  });

  it('checks the whole project once the flag is on', () => {
    expect(begun({ strictNullChecks: true }).report('check')).toMatchObject({
      status: 1,
      summary: { filesChecked: 2, flagOn: true },
      remaining: [{ file: 'src/todo/b.ts', code: 2322 }],
    });
  });

  it.each([
    ['no record', {}],
    ['a record of files that are gone', { [RECORD]: '{ "files": ["src/gone.ts"] }' }],
  ])('does not pass with %s', (_name, files) => {
    const outcome = new Sandbox({ 'src/a.ts': MIGRATED, ...files }).strictify('check');
    expect(outcome).toMatchObject({ status: 2, stderr: expect.stringContaining('No file was checked') });
  });

  it.each(['sarif', 'markdown', 'html'])('reports as %s', (reporter) => {
    const outcome = begun().write({ 'src/done/new.ts': LOOSE }).strictify('check', '--reporter', reporter);
    expect(outcome).toMatchObject({ status: 1, stdout: expect.stringContaining('src/done/new.ts') });
  });
});
