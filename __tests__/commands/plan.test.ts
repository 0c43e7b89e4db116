import { describe, expect, it } from 'vitest';
import { expectRefusal } from '../support/refusal';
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
    expect(planOf(project, '--max-errors', '2')).toMatchObject({
      summary: { files: 5, migratedFiles: 0, errors: 5, flagOn: false },
      steps: [
        { paths: ['src/util'], errors: 1, files: 1, lines: 1, dependents: 2 },
        { paths: ['src/model', 'src/store'], errors: 2, files: 2, lines: 5, dependents: 1 },
        { paths: ['src/*.ts', 'src/view'], dependents: 0 },
      ],
      next: ['src/util'],
    });
    expect(project.snapshot()).toEqual(before);
  });

  it('says how much is done, and what to run next', () => {
    const project = new Sandbox(FILES);
    step(project, 'src/util');
    const { stdout } = project.strictify('plan', '--project', 'tsconfig.json', '--max-errors=2');
    expect(stdout).toContain('Migrated: 1 of 5 files (20%). 4 strict errors left, in 2 steps.');
    expect(stdout).toMatch(/^ +1 +1 +1 +2 +2 +src\/model$/m);
    expect(stdout).toContain('strictify src/model src/store --project tsconfig.json\n');
  });

  it('joins small steps, up to a hundred errors', () => {
    expect(planOf(new Sandbox(FILES)).steps).toMatchObject([{ paths: ['src'], errors: 5 }]);
  });

  it('splits a cycle with what is needed most first, and a directory by its files', () => {
    const errors = (count: number) =>
      Array.from({ length: count }, (_, n) => `export const e${n}: string = null;\n`).join('');
    const project = new Sandbox({
      'src/app/a.ts': `import '../core/small';\n${errors(2)}`,
      'src/app/types.ts': 'export {};\n',
      'src/core/big.ts': `import './small';\n${errors(5)}`,
      'src/core/small.ts': `import '../app/types';\n${errors(1)}`,
    });
    expect(planOf(project, '--max-errors', '2').steps).toMatchObject([
      { paths: ['src/core/small.ts'], errors: 1 },
      { paths: ['src/app'], errors: 2 },
      { paths: ['src/core/big.ts'], errors: 5, directories: [{ directory: 'src/core', files: 1 }] },
    ]);
    expectRefusal(project, () => project.strictify('plan', '--max-errors', 'few'), /--max-errors takes a whole number/);
  });

  it('leads to the end when it is followed', () => {
    const project = new Sandbox(FILES);
    for (const { paths } of planOf(project, '--max-errors', '1').steps) step(project, ...paths);
    expect(planOf(project)).toMatchObject({ summary: { migratedFiles: 5, flagOn: true }, steps: [], next: null });
    expect(project.tsc('--noEmit')).toBe('');
  });
});
