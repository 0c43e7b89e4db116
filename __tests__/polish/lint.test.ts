import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { expectRefusal } from '../support/refusal';
import { CHECKOUT, config, LOOSE, run, Sandbox, type Files } from '../support/sandbox';
import { frameworkPackages } from '../tools/installed';

const RULE = '@typescript-eslint/no-non-null-assertion';
const SOURCE = `export function sizes(a?: string, b?: string) {
  return a!.length + b.length;
}
`;

const flat = (rules: object, parserOptions = {}): Files => ({
  'eslint.config.cjs': `const { parser, plugin } = require('typescript-eslint');
module.exports = [
  { ignores: ['src/ignored.ts'] },
  {
    files: ['**/*.ts'],
    plugins: { '@typescript-eslint': plugin },
    languageOptions: { parser, parserOptions: ${JSON.stringify(parserOptions)} },
    rules: ${JSON.stringify(rules)},
  },
];
`,
});

const eslintrc = (rules: object): Files => ({
  '.eslintrc.json': JSON.stringify({
    root: true,
    parser: '@typescript-eslint/parser',
    plugins: ['@typescript-eslint'],
    rules,
  }),
  '.eslintignore': 'src/ignored.ts\n',
});

function projectWith(version: number, files: Files): Sandbox {
  const project = new Sandbox({ 'package.json': '{}', ...files });
  const own = path.join(CHECKOUT, 'node_modules');
  const packages = version === 10 ? own : frameworkPackages(`eslint-${version}`);
  project.link('node_modules/eslint', path.join(packages, 'eslint'));
  if (version === 8) project.link('node_modules/@typescript-eslint', path.join(packages, '@typescript-eslint'));
  else project.link('node_modules/typescript-eslint', path.join(own, 'typescript-eslint'));
  return project;
}

describe('--lint', () => {
  it.each([
    [8, eslintrc],
    [9, flat],
    [10, flat],
  ])('reports what is new to ESLint %i, with its cure, also in a dry run', (version, settings) => {
    const project = projectWith(version, {
      ...settings({ [RULE]: 'error' }),
      'src/a.ts': SOURCE,
      'src/ignored.ts': SOURCE,
    });
    const before = project.snapshot();
    const { lint, status } = project.report('--lint', '--dry-run');
    expect(lint).toEqual({
      filesLinted: 1,
      rules: [
        {
          rule: RULE,
          cure: expect.stringMatching(/--guards=all.*bulk suppressions/),
          problems: [
            { file: 'src/a.ts', line: 2, column: 22, severity: 'error', message: 'Forbidden non-null assertion.' },
          ],
        },
      ],
    });
    expect(status).toBe(0);
    expect(project.snapshot()).toEqual(before);
  });

  it('shows type-aware rules the types and the flag as they will be', () => {
    const rule = '@typescript-eslint/prefer-nullish-coalescing';
    const project = projectWith(10, {
      ...flat({ [rule]: 'warn' }, { project: './tsconfig.json' }),
      'src/a.ts': `import { name } from './b';\nexport const shown: string = name || 'nobody';\n${SOURCE}`,
      'src/b.ts': LOOSE,
    });
    const { stdout } = project.strictify('--lint', '--dry-run');
    expect(stdout).toContain('ESLint finds 1 new problem in 2 changed files.');
    expect(stdout).toMatch(/prefer-nullish-coalescing {2}1, the first at src\/a\.ts:2:\d+\n +Pass --nullish/);
  });

  it('spells array types, type imports and suppressions as the rules ask', () => {
    const project = projectWith(10, {
      ...flat({
        '@typescript-eslint/array-type': ['error', { default: 'array-simple' }],
        '@typescript-eslint/consistent-type-imports': ['error', { prefer: 'no-type-imports' }],
        '@typescript-eslint/ban-ts-comment': [
          'error',
          { 'ts-expect-error': { descriptionFormat: '^: TS\\d+ because .+$' } },
        ],
      }),
      'tsconfig.json': config(),
      'src/user.ts': 'export interface User {\n  id: number;\n}\n',
      'src/load.ts': "import { User } from './user';\nexport declare function load(): User;\n",
      'src/a.ts': `import { load } from './load';
export const names: string[] = ['a', null];
export const users = [];
users.push(load());
export const size = (text?: string) => text.length;
`,
    });
    expect(project.report('--lint', '--skip', 'non-null-assertion,precise-cast').lint?.rules).toEqual([]);
    expect(project.read('src/a.ts')).toMatch(
      /import \{ User \}[^]*Array<string \| null>[^]*@ts-expect-error: TS\d+ because/,
    );
    expect(run(process.execPath, ['node_modules/eslint/bin/eslint.js', 'src'], project.root).status).toBe(0);
    expect(project.tsc('--noEmit')).toBe('');
  });

  it('is refused when the config throws, which no other run loads', () => {
    const project = projectWith(10, { 'eslint.config.cjs': "throw new Error('No such preset');", 'src/a.ts': LOOSE });
    expectRefusal(project, () => project.strictify('--lint'), /ESLint failed[^]*No such preset[^]*leave --lint out/);
    expect(project.strictify().status).toBe(0);
  });

  it('is refused when ESLint is missing', () => {
    const project = new Sandbox({ 'src/a.ts': LOOSE });
    expectRefusal(project, () => project.strictify('--lint'), /own ESLint, which is not installed/);
  });
});
