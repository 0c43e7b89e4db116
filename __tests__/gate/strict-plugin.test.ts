import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { config, LOOSE, run, Sandbox, type Files } from '../support/sandbox';
import { planOf, step } from '../support/steps';
import { frameworkPackages } from '../tools/installed';

const IGNORE = '// @ts-strict-ignore\n';

function projectWith(plugin: object, files: Files): Sandbox {
  const plugins = [{ name: 'typescript-strict-plugin', ...plugin }];
  const project = new Sandbox({ 'tsconfig.json': config({ plugins }), ...files });
  project.link('node_modules/.bin/tsc', project.path('node_modules/typescript/bin/tsc'));
  return project;
}

function tscStrict(project: Sandbox): string {
  const script = path.join(frameworkPackages('strict-plugin'), 'typescript-strict-plugin/dist/cli/tsc-strict/index.js');
  const { status, stdout } = run(process.execPath, [script], project.root);
  return status === 0 ? '' : stdout || `exit ${status}`;
}

describe('with typescript-strict-plugin', () => {
  it('check and plan hold exactly the files that tsc-strict does', () => {
    const names = [
      'app/held',
      'app/marked',
      'app/old/excluded',
      'app/a.spec',
      'lib/outside',
      'lib/opted',
      'apple/outside',
    ];
    const project = projectWith(
      { paths: ['./src/app'], exclude: ['./src/app/old'], excludePattern: ['**/*.spec.ts'] },
      {
        ...Object.fromEntries(names.map((name) => [`src/${name}.ts`, LOOSE])),
        'src/app/marked.ts': IGNORE + LOOSE,
        'src/lib/opted.ts': `//@ts-strict\n${LOOSE}`,
        'src/app/clean.ts': 'export const clean = 1;\n',
        'src/app/evolving.ts': 'export function list() {\n  const all = [];\n  all.push(1);\n  return all;\n}\n',
      },
    );
    const failing = project.report('check').remaining.map(({ file }) => file);
    expect(failing).toEqual(['src/app/held.ts', 'src/lib/opted.ts']);
    expect([...new Set(tscStrict(project).match(/src\/[\w/.]+\.ts/g))].sort()).toEqual(failing);
    expect(planOf(project).summary).toMatchObject({ files: 9, migratedFiles: 1 });
  });

  it('a step takes the mark from the files that pass all of strict, and keeps tsc-strict green', () => {
    const project = projectWith(
      {},
      {
        'src/a/passes.ts': `${IGNORE}export function find(id: number): string {\n  return id ? 'a' : null;\n}\n`,
        'src/a/noted.ts': `// @ts-strict-ignore legacy code\n${LOOSE}`,
        'src/a/implicit.ts': `${IGNORE}export const twice = (value) => value + value;\n${LOOSE}`,
        'src/a/sink.ts': `${IGNORE}export type Sink = (text: string) => void;\nexport const end = (sink: Sink) => sink(null);\n`,
        'src/b/later.ts': `${IGNORE}export const fine = 1;\n${LOOSE}`,
        'src/held.ts': `import { find } from './a/passes';
import type { Sink } from './a/sink';
export const size = find(1).length;
const print = (text: string) => void text;
export const sink: Sink = print;
`,
      },
    );
    expect(tscStrict(project)).toBe('');
    step(project, 'src/a');
    expect(project.read('src/a/passes.ts')).toMatch(/^export function find\(id: number\): string \| null/);
    expect(project.read('src/a/noted.ts')).toMatch(/^\/\/ legacy code\n/);
    for (const file of ['src/a/implicit.ts', 'src/b/later.ts']) expect(project.read(file)).toContain(IGNORE);
    expect([tscStrict(project), project.tsc('--noEmit')]).toEqual(['', '']);

    expect(project.report().summary.flagOn).toBe(true);
    expect(project.read('src/b/later.ts')).not.toContain(IGNORE);
    expect(project.read('src/a/implicit.ts')).toContain(IGNORE);
    expect([tscStrict(project), project.tsc('--noEmit')]).toEqual(['', '']);
  });
});
