import { describe, expect, it } from 'vitest';
import { config, LOOSE, Sandbox, type Files } from '../support/sandbox';
import { step } from '../support/steps';

const filler = (count: number): Files =>
  Object.fromEntries(Array.from({ length: count }, (_, n) => [`src/far/${n}.ts`, n === 0 ? LOOSE : 'export {};\n']));

const FILES = {
  'src/lib/text.ts': "export const pad = (text: string): string => (text ? ` ${text}` : '');\n",
  'src/cart/label.ts': `import { pad } from '../lib/text';
export const label = (name: string): string => (name ? pad(name) : null);
export interface Options {
  size: number;
}
export const clear = (options: Options) => delete options.size;
`,
  'src/page/main.ts': "import { label } from '../cart/label';\nexport const size = label(null).length;\n",
  'src/other/user.ts': "import { pad } from '../lib/text';\nexport const padded = pad('a');\n",
};

/** With few files a step plans them all, and with many only its region. */
describe.each([
  ['in the order of the imports', ['src/lib', 'src/other', 'src/cart', 'src/page', 'src/far']],
  ['against it', ['src/page', 'src/other', 'src/cart', 'src/lib', 'src/far']],
])('steps %s', (_, order) => {
  it('make the same edits in a large project as in a small one', () => {
    const [small, large] = [1, 220].map((count) => new Sandbox({ ...FILES, ...filler(count) }));
    for (const folder of order) {
      const [expected, { summary, fixes }] = [small, large].map((project) => project.report(folder));
      expect(fixes).toEqual(expected.fixes);
      expect(summary).toEqual(expected.summary);
      expect([large.tsc('--noEmit'), large.strictify('check').status]).toEqual(['', 0]);
    }
    expect(large.read('src/cart/label.ts')).toContain('(name: string | null): string | null');
    expect(large.read('tsconfig.json')).toContain('"strictNullChecks": true');
  });
});

it('a step mends a migrated file that has an error again, however far away it is', () => {
  const project = new Sandbox({ ...FILES, ...filler(220) });
  step(project, 'src/other');
  project.write({ 'src/other/user.ts': LOOSE });
  step(project, 'src/page');
  expect(project.read('src/other/user.ts')).toBe('export const name: string | null = null;\n');
});

it('a step sees the files that use a global of its own', () => {
  const project = new Sandbox({
    ...filler(220),
    'tsconfig.json': config({ module: 'commonjs' }),
    'src/a/global.ts': 'function greet(name: string) {\n  return name ? name : "you";\n}\n',
    'src/b/user.ts': 'export const text = greet(null);\n',
  });
  step(project, 'src/a');
  expect(project.read('src/a/global.ts')).toContain('name: string | null');
});
