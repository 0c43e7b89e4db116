import { describe, expect, it } from 'vitest';
import { config, LOOSE, MIGRATED, Sandbox, warningsOf } from '../support/sandbox';
import { RECORD, step } from '../support/steps';

describe('a flag that stays off', () => {
  it('is explained when a fix lies outside the paths, with a command that finishes the job', () => {
    const project = new Sandbox({
      'tsconfig.json': config({}, { include: ['src', 'types'] }),
      'types/global.d.ts': 'interface Account {\n  token: string;\n}\n',
      'src/a.ts': 'export function logOut(account: Account) {\n  account.token = null;\n}\n',
    });
    const { stdout } = project.strictify('./src');
    expect(stdout).toMatch(/left off\.\n.*types\/global\.d\.ts\.\nTo finish the job, run `strictify`\./);
    expect(project.report().summary).toMatchObject({ flagOn: true, flagHeldBy: [] });
    expect(project.read('src/a.ts')).not.toContain('@ts-');
    expect(project.tsc('--noEmit')).toBe('');
  });

  it('names the options that the next command needs', () => {
    const project = new Sandbox({ 'tsconfig.app.json': config(), 'src/a.ts': LOOSE, 'src/b.ts': LOOSE });
    expect(project.report('src/a.ts', '-p', 'tsconfig.app.json', '--no-property-init').summary.flagHeldBy).toEqual([
      {
        reason: expect.stringContaining('src/b.ts'),
        command: 'strictify --project tsconfig.app.json --no-property-init',
      },
    ]);
  });

  it('stays off in a sparse checkout that leaves sources out, and only then', () => {
    const project = new Sandbox({
      'src/one/a.ts': LOOSE,
      'src/two/b.ts': LOOSE,
      'docs/c.ts': LOOSE,
      '.gitignore': 'node_modules',
    }).commit();
    project.git('sparse-checkout', 'set', 'src/one');
    const { status, stdout } = project.strictify();
    expect(status).toBe(0);
    expect(stdout).toMatch(/left off\.\n.*sparse checkout.*src\/two\/b\.ts/);
    expect(project.read('tsconfig.json')).toBe(config());
    expect(project.report('check').summary.filesChecked).toBe(1);

    project.commit().git('sparse-checkout', 'set', 'src');
    expect(project.report('check').summary.filesChecked).toBe(1);
    expect(step(project)).toEqual(['src/two/b.ts', 'tsconfig.json', RECORD]);
  });
});

describe('a file that git ignores', () => {
  it('is never edited, and keeps the flag off while it has an error', () => {
    const project = new Sandbox({
      '.gitignore': 'generated\n',
      'src/a.ts': LOOSE,
      'src/generated/api.ts': LOOSE,
    }).commit();
    const report = project.report();
    expect(report).toMatchObject({ status: 1, summary: { flagOn: false } });
    expect(report.remaining).toMatchObject([
      { file: 'src/generated/api.ts', why: expect.stringContaining('its generator') },
    ]);
    expect([project.read('src/a.ts'), project.read('src/generated/api.ts')]).toEqual([MIGRATED, LOOSE]);
    expect(project.tsc('--noEmit')).toBe('');
  });

  it('keeps its types', () => {
    const api = 'export interface Account {\n  token: string;\n}\n';
    const use = "import { Account } from './api.gen';\nexport const account: Account = { token: null };\n";
    const project = new Sandbox({ '.gitignore': '*.gen.ts\n', 'src/a.ts': use, 'src/api.gen.ts': api }).commit();
    const report = project.report('--force');
    expect(report).toMatchObject({ status: 0, summary: { flagOn: true } });
    expect(warningsOf(report)).toContain('src/api.gen.ts');
    expect(project.read('src/api.gen.ts')).toBe(api);
    expect(project.tsc('--noEmit')).toBe('');
  });
});

describe('a @ts-expect-error that the flag leaves unused', () => {
  const slots = (note) => `export const slots = {\n  // @ts-expect-error${note}\n  slot: null,\n};\n`;
  const sandbox = () =>
    new Sandbox({
      'tsconfig.json': config({ noImplicitAny: true }),
      'src/one/a.ts': slots(''),
      'src/one/b.ts': slots(': filled in by the host'),
      'src/two/c.ts': LOOSE,
    });
  const expectGone = (project) => {
    expect(project.read('src/one/a.ts')).toBe('export const slots = {\n  slot: null,\n};\n');
    expect(project.read('src/one/b.ts')).toBe(
      'export const slots = {\n  // filled in by the host\n  slot: null,\n};\n',
    );
    expect(project.tsc('--noEmit')).toBe('');
  };

  it('is removed and reported, and its note stays', () => {
    const project = sandbox();
    const report = project.report();
    expect(report).toMatchObject({ status: 0, summary: { flagOn: true } });
    expect(report.summary.byTransform).toContainEqual({ transform: 'remove-suppression', fixes: 2 });
    expectGone(project);
  });

  it('leaves both builds passing after a step', () => {
    const project = sandbox();
    step(project, 'src/one');
    expect(project.tsc('--noEmit')).toBe('');
    expect(project.strictify('check').status).toBe(0);
    step(project, 'src/two');
    expectGone(project);
  });
});
