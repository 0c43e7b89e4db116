import fs from 'node:fs';
import { describe, expect, it } from 'vitest';
import { config, LOOSE, MIGRATED, Sandbox, type Files } from '../support/sandbox';
import { jsonOf, RECORD, step } from '../support/steps';

const recordOf = (lists: object): string => JSON.stringify({ extends: './tsconfig.json', ...lists });

describe('what a record lists', () => {
  it.each([
    [{ include: ['src/*/model'] }],
    [{ include: ['${configDir}/src/shop'] }],
    [{ include: ['src'], exclude: ['${configDir}/src/t*'] }],
  ])('is what the compiler makes of %j', (lists) => {
    const project = new Sandbox({ 'src/shop/model/a.ts': LOOSE, 'src/todo/b.ts': LOOSE, [RECORD]: recordOf(lists) });
    expect(project.report('check')).toMatchObject({
      status: 1,
      summary: { filesChecked: 1 },
      remaining: [{ file: 'src/shop/model/a.ts' }],
    });
  });

  it('names a file in a hidden folder, which no directory entry reaches', () => {
    const project = new Sandbox({
      'src/a/x.ts': `import './.made/y';\n${LOOSE}`,
      'src/a/.made/y.ts': LOOSE,
      'src/b/x.ts': LOOSE,
    });
    step(project, 'src/a');
    expect(jsonOf(project, RECORD)).toMatchObject({ files: ['src/a/.made/y.ts'], include: ['src/a'] });
  });
});

describe('files that declare globals', () => {
  const GLOBALS = {
    'tsconfig.json': config({ module: 'commonjs' }, { include: ['src', 'types'] }),
    'types/env.d.ts': 'declare const VERSION: string;\n',
    'types/assets.d.ts': "declare module '*.svg';\n",
    'types/plain.d.ts': 'export interface Plain {}\n',
    'src/setup/window.ts': 'export {};\ndeclare global {\n  const DEBUG: boolean;\n}\n',
    'src/setup/script.ts': 'interface Shared {\n  id: number;\n}\n',
    'src/a/x.ts': `import logo from './logo.svg';\nexport const all: [Shared[], ...unknown[]] = [[], logo, VERSION, DEBUG];\n${LOOSE}`,
    'src/b/x.ts': LOOSE,
  };

  it('are in the record for tsc, and are not migrated until a step reaches them', () => {
    const project = new Sandbox(GLOBALS);
    step(project, 'src/a');
    expect(project.tsc('-p', RECORD)).toBe('');
    const types = ['types/assets.d.ts', 'types/env.d.ts'];
    expect(jsonOf(project, RECORD).files).toEqual(['src/setup/script.ts', 'src/setup/window.ts', ...types]);
    expect(project.report('check').summary.filesChecked).toBe(1);

    step(project, 'src/setup');
    expect(jsonOf(project, RECORD).files).toEqual(types);
    expect(project.tsc('-p', RECORD)).toBe('');
    expect(project.report('check').summary.filesChecked).toBe(3);
  });
});

describe('two steps, merged by keeping the lines of both', () => {
  const FILES = { 'src/a/x.ts': MIGRATED, 'src/b/x.ts': LOOSE, 'src/c/x.ts': LOOSE, 'src/d/x.ts': LOOSE };
  const compilerOptions = { noEmit: true, strictNullChecks: true };
  const old = (lists: object, indent = 2): Files => ({
    [RECORD]: JSON.stringify({ extends: './tsconfig.json', compilerOptions, ...lists }, null, indent),
  });
  const script = (name: string): string => `declare const ${name}: string;\n`;

  it.each<[string, Files, number]>([
    ['both create the record', {}, 2],
    ['both create it, and differ in two lists', { 'src/b/b.d.ts': script('B'), 'src/c/c.d.ts': script('C') }, 4],
    ['it has no comma after its last entry', old({ files: [], include: ['src/a'] }), 3],
    ['it is on one line', old({ include: ['src/a'] }, 0), 3],
  ])('give a valid record when %s', (_name, files, filesChecked) => {
    const project = new Sandbox({ ...FILES, ...files }).commit();
    project.git('branch', 'start');
    for (const name of ['b', 'c']) {
      project.git('checkout', '-b', name, 'start');
      step(project, `src/${name}`);
      project.commit();
    }
    expect(() => project.git('-c', 'merge.conflictStyle=merge', 'merge', 'b')).toThrow();
    expect(project.read(RECORD)).toContain('<<<<<<<');
    fs.writeFileSync(project.path(RECORD), project.read(RECORD).replace(/^[<=>]{7}.*\n/gm, ''));

    expect(project.tsc('-p', RECORD)).toBe('');
    expect(project.report('check')).toMatchObject({ status: 0, summary: { filesChecked } });
  });
});
