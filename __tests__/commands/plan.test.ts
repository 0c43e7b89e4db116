import { describe, expect, it } from 'vitest';
import { config, LOOSE, Sandbox } from '../support/sandbox';
import { planOf, step } from '../support/steps';

const importing = (...modules: string[]): string => modules.map((name) => `import '${name}';\n`).join('') + LOOSE;

const FILES = {
  'tsconfig.json': config({ paths: { '@/*': ['./src/*'] } }),
  'src/main.ts': importing('./view/page'),
  'src/view/page.ts': importing('../model/user', '@/util/text'),
  'src/model/user.ts': importing('../store/table'),
  'src/store/table.ts': importing('../model/user', '@/util/text'),
  'src/util/text.ts': LOOSE,
};

describe('strictify plan', () => {
  it('puts leaves first and cycles together, and writes nothing', () => {
    const project = new Sandbox(FILES);
    const before = project.snapshot();
    expect(planOf(project)).toMatchObject({
      summary: { files: 5, migratedFiles: 0, errors: 5, flagOn: false },
      steps: [
        { paths: ['src/util'], errors: 1, files: 1, lines: 1, dependents: 2 },
        { paths: ['src/model', 'src/store'], errors: 2, files: 2, lines: 5, dependents: 1 },
        { paths: ['src/view'] },
        { paths: ['src/*.ts'], dependents: 0 },
      ],
      next: ['src/util'],
    });
    expect(project.snapshot()).toEqual(before);
  });

  it('says how much is done, and what to run next', () => {
    const project = new Sandbox(FILES);
    step(project, 'src/util');
    const { stdout } = project.strictify('plan', '--project', 'tsconfig.json');
    expect(stdout).toContain('Migrated: 1 of 5 files (20%). 4 strict errors left, in 3 steps.');
    expect(stdout).toMatch(/^ +1 +1 +1 +2 +2 +src\/model$/m);
    expect(stdout).toContain('strictify src/model src/store --project tsconfig.json\n');
  });

  it('leads to the end when it is followed', () => {
    const project = new Sandbox(FILES);
    for (const { paths } of planOf(project).steps) step(project, ...paths);
    expect(planOf(project)).toMatchObject({ summary: { migratedFiles: 5, flagOn: true }, steps: [], next: null });
    expect(project.tsc('--noEmit')).toBe('');
  });
});
