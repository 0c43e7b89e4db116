import { describe, expect, test } from 'vitest';
import { config, Sandbox } from '../support/sandbox';
import { toolFolder } from '../tools/installed';

const USE = 'export const size = (text?: string) => text.length;\n';
const WRAPPED = 'export const size = (text?: string) => nonNullable(text).length;\n';
const importOf = (module: string) => `import { nonNullable } from '${module}';\n`;

const MIXED = `${USE}
export const twice = (count?: number) => Math.abs(count);
export const list = (items?: string[]) => items || [];
export const limit = (count?: number) => count || 10;
export function close(onClose?: () => void) {
  onClose();
}
`;

describe('the summary', () => {
  test('counts what each option would change, and changes none of it', () => {
    const project = new Sandbox({ 'src/a.ts': MIXED });
    const { stdout } = project.strictify();
    for (const row of ['2  --guards ', '3  --guards=all', '1  --optional-calls', '1  --nullish ', '2  --nullish=all'])
      expect(stdout).toContain(row);
    expect(project.snapshot('src')).toEqual({ 'src/a.ts': expect.not.stringMatching(/nonNullable|\?\?|\?\./) });
  });

  test('lists the changes of behaviour, and a dry run writes no helper', () => {
    const project = new Sandbox({ 'src/a.ts': MIXED });
    const { stdout } = project.strictify('--guards', 'all', '--nullish=all', '--dry-run');
    expect(stdout).toMatch(/Changes of behaviour \(2\)\n.*a\.ts:5:.*`0` or `NaN`.*\n.*a\.ts:3:.*now throws/);
    expect(project.snapshot('src')).toEqual({ 'src/a.ts': MIXED });
  });
});

describe('the helper', () => {
  test('is imported below headers and in the style of the file, and never into a script', () => {
    const crlf = (text: string) => text.replaceAll('\n', '\r\n');
    const script =
      'const first = (text?: string) => text.length;\nfunction second(text?: string) {\n  return text.length;\n}\n';
    const header = '#!/usr/bin/env node\n// Licensed to all.\n';
    const project = new Sandbox({
      'package.json': '{ "type": "module" }',
      'tsconfig.json': config({ moduleDetection: 'legacy' }),
      'src/deep/crlf.ts': crlf(`\ufeff${USE}`),
      'src/header.ts': header + USE,
      'src/imports.ts': `// @ts-ignore\nimport './deep/crlf.js';\n${USE}`,
      'src/script.ts': script,
    });
    const report = project.report('--guards');
    expect(project.read('src/deep/crlf.ts')).toBe(crlf(`\ufeff${importOf('../non-nullable.js')}\n${WRAPPED}`));
    const own = importOf('./non-nullable.js');
    expect(project.read('src/header.ts')).toBe(`${header}${own}\n${WRAPPED}`);
    expect(project.read('src/imports.ts')).toBe(`${own}// @ts-ignore\nimport './deep/crlf.js';\n${WRAPPED}`);
    expect(project.read('src/script.ts')).toMatch(/^const first.*text!\.length;\n.*\n {2}if \(text == null\) throw/);
    expect(report.fixes.find(({ file }) => file === 'src/script.ts')!.reason).toContain('the file is a script');
    expect(report.files).toContainEqual({ file: 'src/non-nullable.ts', change: 'created' });
    expect(project.strictErrors()).toBe('');
  });

  test('is written once, inside include, and beside a file that has its name', () => {
    const project = new Sandbox({
      'tsconfig.json': config({ module: 'preserve' }, { include: ['app/one', 'app/two'] }),
      'app/one/a.ts': USE,
      'app/one/non-nullable.ts': 'export const other = 1;\n',
      'app/two/b.ts': USE,
    });
    expect(project.strictify('--guards', 'app/one').status).toBe(0);
    project.write({ 'app/one/a.ts': project.read('app/one/a.ts') + USE.replace('size', 'more') });
    expect(project.strictify('--guards').status).toBe(0);
    expect(project.snapshot('app')).toEqual({
      'app/one/a.ts': `${importOf('./non-nullable-2')}\n${WRAPPED}${WRAPPED.replace('size', 'more')}`,
      'app/one/non-nullable.ts': 'export const other = 1;\n',
      'app/one/non-nullable-2.ts': expect.stringContaining('export function nonNullable'),
      'app/two/b.ts': `${importOf('../one/non-nullable-2')}\n${WRAPPED}`,
    });
  });

  test('can be the project’s own, which must be there', () => {
    const own = 'export function must<T>(value: T): NonNullable<T> {\n  return value!;\n}\n';
    const project = new Sandbox({ 'src/a.ts': USE, 'src/util/assert.ts': own });
    const refusals: [string[], RegExp][] = [
      [['--helper', './src/util/assert#must'], /Add --guards/],
      [['--guards', '--helper', 'must'], /takes <module>#<name>/],
      [['--guards', '--helper', './src/missing#must'], /no TypeScript file at \.\/src\/missing/],
      [['--guards', '--helper', './src/util/assert#other'], /cannot be imported.*no exported member 'other'/],
      [['--guards=most'], /"safe", "all"/],
    ];
    for (const [flags, message] of refusals)
      expect(project.strictify(...flags)).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });

    expect(project.strictify('--guards', '--helper', 'src/util/assert.ts#must').status).toBe(0);
    expect(project.snapshot('src')).toEqual({
      'src/a.ts': `${importOf('./util/assert.js')}\n${WRAPPED}`.replaceAll('nonNullable', 'must'),
      'src/util/assert.ts': own,
    });
  });

  test.each(['4.7', '7.0', '7.1'])('compiles with TypeScript %s', (version) => {
    const project = new Sandbox({ 'src/a.ts': USE }, { compiler: toolFolder(`typescript-${version}`) });
    expect(project.report('--guards').summary.errorsAfter).toBe(0);
    expect(project.read('src/a.ts')).toContain(WRAPPED);
    expect(project.strictErrors()).toBe('');
  });
});

test('a guard that causes an error is backed out, and the others stay', () => {
  const narrowing = `type Shape = { kind: 'dot' } | { kind: 'line'; length: number };
export const lengthOf = (box: { shape?: Shape }) => (box.shape.kind === 'line' ? box.shape.length : 0);
`;
  const project = new Sandbox({ 'src/a.ts': narrowing + USE });
  const { fixes } = project.report('--guards=all');
  expect(project.read('src/a.ts')).toContain(WRAPPED);
  expect(project.read('src/a.ts')).toContain('box.shape!.kind');
  expect(fixes.find(({ transform }) => transform === 'non-null-assertion')!.reason).toContain(
    'does not compile (TS2339)',
  );
  expect(project.strictErrors()).toBe('');
});

test('a literal null is never wrapped', () => {
  const layers =
    'export class Scene {\n  layers = [1];\n  size = () => this.layers.length;\n  destroy() {\n    this.layers = null;\n  }\n}\n';
  const project = new Sandbox({ 'src/a.ts': layers });
  project.strictify('--guards=all');
  expect(project.snapshot('src')).toEqual({ 'src/a.ts': layers.replace('null', 'null!') });
});

test('--nullish works on a project that is strict already', () => {
  const project = new Sandbox({
    'tsconfig.json': config({ strict: true }),
    'src/a.ts': 'export const list = (items?: string[]) => items || [];\n',
  });
  expect(project.strictify('src', '--nullish').status).toBe(0);
  expect(project.read('src/a.ts')).toBe('export const list = (items?: string[]) => items ?? [];\n');
});

test('--nullish leaves a value whose false the migration hid with a cast', () => {
  const source = `export function pick(ready: boolean, items?: string[]) {
  const chosen: string[] | undefined = ready && items;
  return chosen || [];
}
`;
  const project = new Sandbox({ 'src/a.ts': source });
  expect(project.strictify('--nullish').status).toBe(0);
  expect(project.read('src/a.ts')).toContain('chosen || []');
});
