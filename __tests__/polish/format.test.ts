import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { expectRefusal } from '../support/refusal';
import { CHECKOUT, LOOSE, run, Sandbox, warningsOf, type Files } from '../support/sandbox';
import { frameworkPackages } from '../tools/installed';

const LONG =
  'export function label(first: string, second: string, third: string): string {\n  return first ? first : second ? second : third;\n}\nlabel(null, null, "c");\n';
const WRAPPED =
  'export function label(\n  first: string | null,\n  second: string | null,\n  third: string,\n): string {\n';
const PRETTIER = { '.prettierrc': '{ "trailingComma": "all" }\n' };
const BIOME = { 'biome.json': '{ "formatter": { "indentStyle": "space", "includes": ["**", "!**/ignored.ts"] } }\n' };

function projectWith(tool: string, files: Files): Sandbox {
  const project = new Sandbox(files);
  const packages = frameworkPackages('formatters');
  if (tool === 'Biome') project.link('node_modules/@biomejs', path.join(packages, '@biomejs'));
  else
    project.link(
      'node_modules/prettier',
      tool === 'Prettier 2' ? `${packages}/prettier-2` : `${CHECKOUT}/node_modules/prettier`,
    );
  return project;
}

const prettier = (project: Sandbox, ...args: string[]) =>
  run(process.execPath, ['node_modules/prettier/bin/prettier.cjs', ...args], project.root);

describe('--format', () => {
  it.each([
    ['Prettier 2', { ...PRETTIER, '.prettierignore': 'ignored.ts\n' }],
    ['Prettier 3', { ...PRETTIER, '.prettierignore': 'ignored.ts\n' }],
    ['Biome', BIOME],
  ])('has %s format the files that passed it before, and no others', (tool, settings) => {
    const messy = `${LONG}export const  spaced = 1;\n`;
    const project = projectWith(tool, { ...settings, 'src/a.ts': LONG, 'src/ignored.ts': LONG, 'src/messy.ts': messy });
    expect(project.report('--format').summary.formatter?.name).toBe(tool.split(' ')[0]);
    expect(project.read('src/a.ts')).toContain(WRAPPED);
    for (const file of ['src/ignored.ts', 'src/messy.ts'])
      expect(project.read(file)).toContain('label(first: string | null, second: string | null, third: string)');
    expect(project.read('src/messy.ts')).toContain('const  spaced');
    expect(project.tsc('--noEmit')).toBe('');
  });

  it('moves a directive that the formatter leaves above the wrong line, in a step too', () => {
    const project = projectWith('Prettier 3', {
      ...PRETTIER,
      'src/b/lib.ts': 'export const join = (a: string, b: string) => (b ? a + b : a);\n',
      'src/a/main.ts': `import { join } from "../b/lib";
// @ts-expect-error the server sends a number
export const count = (first: string, second: string): string => (first ? 1 : 2);
count(null, join("a", null));
`,
    });
    prettier(project, '--write', '.');
    const report = project.report('src/a', '--format');
    expect(warningsOf(report)).not.toContain('left as spliced');
    expect(project.read('src/a/main.ts')).toMatch(
      /=>\n +\/\/ @ts-expect-error the server sends a number\n +\(?first \? 1 : 2/,
    );
    expect(project.tsc('--noEmit')).toBe('');
    expect(project.strictify('check').status).toBe(0);
    expect(prettier(project, '--check', '.').status).toBe(0);
  });

  it('writes the helper that guards call, formatted too', () => {
    const source = 'export const first = (all: string[]) => all.pop().trim();\n';
    const project = projectWith('Prettier 3', { '.prettierrc': '{ "tabWidth": 8 }\n', 'src/a.ts': source });
    const created = project.report('--guards', '--format').files.filter(({ change }) => change === 'created');
    expect(created).toHaveLength(1);
    expect(project.tsc('--noEmit')).toBe('');
    expect(prettier(project, '--check', 'src').status).toBe(0);
  });

  it('shapes the patch of --diff, and writes nothing', () => {
    const project = projectWith('Prettier 3', { ...PRETTIER, 'src/a.ts': LONG });
    const before = project.snapshot();
    expect(project.strictify('--diff', '--format').stdout).toContain('+  second: string | null,\n');
    expect(project.snapshot()).toEqual(before);
  });

  it('leaves a file as spliced when the formatter would change its JavaScript', () => {
    const plugin = `const { parsers } = require('prettier/plugins/typescript');
const preprocess = (text) => text.replace('| null = null', '| null = ""');
module.exports = { parsers: { typescript: { ...parsers.typescript, preprocess } } };
`;
    const project = projectWith('Prettier 3', {
      '.prettierrc': '{ "plugins": ["./plugin.cjs"] }',
      'plugin.cjs': plugin,
      'src/a.ts': LOOSE,
    });
    expect(warningsOf(project.report('--format'))).toMatch(/left as spliced[^]*src\/a\.ts/);
    expect(project.read('src/a.ts')).toContain('| null = null');
  });

  it('is only mentioned without the flag, and is refused when the config throws', () => {
    const throwing = "console.log('ran');\nthrow new Error('No such preset');\n";
    const project = projectWith('Prettier 3', { 'prettier.config.cjs': throwing, 'src/a.ts': LOOSE });
    expectRefusal(
      project,
      () => project.strictify('--format'),
      /Prettier failed[^]*No such preset[^]*leave --format out/,
    );
    expect(project.strictify()).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('The project has Prettier: --format'),
    });
  });

  it("is refused when Biome's config is broken", () => {
    const project = projectWith('Biome', { 'biome.json': '{ "formater": {} }', 'src/a.ts': LOOSE });
    expectRefusal(project, () => project.strictify('--format'), /Biome failed[^]*formater/);
  });

  it.each([
    [{}, /neither is installed/],
    [PRETTIER, /own Prettier, which is not installed/],
  ])('is refused when the formatter is missing', (settings, message) => {
    const project = new Sandbox({ ...settings, 'src/a.ts': LOOSE });
    expectRefusal(project, () => project.strictify('--format'), message);
  });
});
