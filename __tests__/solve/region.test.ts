import { describe, expect, it } from 'vitest';
import { config, LOOSE, Sandbox, type Files } from '../support/sandbox';
import { step } from '../support/steps';
import { toolFolder } from '../tools/installed';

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

it.each(['4.6', '4.7', '5.9', '7.1'])('under %s, a step has the types that far files declare for all', (version) => {
  const project = new Sandbox(
    {
      ...filler(220),
      'tsconfig.json': config({ module: 'commonjs' }),
      'src/far/global.ts': 'export {};\ndeclare global {\n  function lookUp(): string | undefined;\n}\n',
      'src/far/ambient.d.ts': "declare module 'store' {\n  export function read(): string | null;\n}\n",
      'src/far/lib.ts': '/// <reference lib="es2015.collection" />\nexport {};\n',
      'src/a/user.ts': `import { read } from 'store';
export const a: string = lookUp();
export const b: string = read();
export const c: string = new Map<string, string>().get('c');
`,
    },
    { compiler: toolFolder(`typescript-${version}`) },
  );
  step(project, 'src/a');
  expect(project.read('src/a/user.ts')).toBe(`import { read } from 'store';
export const a: string | undefined = lookUp();
export const b: string | null = read();
export const c: string | undefined = new Map<string, string>().get('c');
`);
});

it('a step does not count a far error that is there without the flag too', () => {
  const project = new Sandbox({
    ...FILES,
    ...filler(220),
    'src/far/old.ts': 'export const size = (text?: string): number => text;\n',
  });
  const expected = new Sandbox({ ...FILES, ...filler(1) }).report('src/other').summary.errorsOutOfScope;
  expect(project.report('src/other').summary.errorsOutOfScope).toBe(expected);
});

it('a step with guards uses the helper of an earlier one, which nothing in its region imports', () => {
  const user = 'export const size = (text?: string, other = 0): number => other && text.length;\n';
  const project = new Sandbox({ ...filler(220), 'src/a/user.ts': user, 'src/b/user.ts': user });
  const helpers = () => Object.keys(project.snapshot('src')).filter((file) => file.includes('non-nullable'));
  step(project, 'src/a', '--guards=all');
  expect(helpers()).toEqual(['src/non-nullable.ts']);
  project.write({ 'src/a/user.ts': 'export {};\n' });
  step(project, 'src/b', '--guards=all');
  expect(project.read('src/b/user.ts')).toContain('nonNullable(text');
  expect(helpers()).toEqual(['src/non-nullable.ts']);
});

describe('a step that prints only text', () => {
  const LARGE = { ...FILES, ...filler(220), 'src/zone/last.ts': LOOSE };

  it('stops counting far errors, says so, and makes the edits of one that counts them all', () => {
    const [quick, exact] = [new Sandbox(LARGE), new Sandbox(LARGE)];
    for (const folder of ['src/cart', 'src/page', 'src/lib', 'src/other']) {
      const { summary } = exact.report(folder);
      const { stdout, status } = quick.strictify(folder);
      const [, counted] = /has at least (\d+) more strict error/.exec(stdout);
      expect([status, Number(counted)]).toEqual([0, summary.errorsOutOfScope - 1]);
      expect(summary).not.toHaveProperty('isCountPartial');
      expect(quick.snapshot('src')).toEqual(exact.snapshot('src'));
    }
    expect(quick.strictify('src/far').stdout).toContain('the project has 1 more strict error.');
    expect(quick.strictify('src/zone').stdout).toContain('strictNullChecks is on.');
    expect(quick.tsc('--noEmit')).toBe('');
  });

  it('mends a far file of an earlier step, and then has the whole count', () => {
    const project = new Sandbox({ ...LARGE, 'src/zone/old.ts': 'export const size: number = "";\n' });
    step(project, 'src/other');
    project.write({ 'src/other/user.ts': LOOSE });
    const { errorsOutOfScope } = project.report('src/page', '--dry-run').summary;
    expect(project.strictify('src/page').stdout).toContain(`the project has ${errorsOutOfScope} more strict errors.`);
    expect(project.read('src/other/user.ts')).toBe('export const name: string | null = null;\n');
  });

  it('turns the flag on when the far files have only errors that predate it', () => {
    const project = new Sandbox({
      ...filler(220),
      'src/far/0.ts': 'export const size: number = "";\n',
      'src/a/a.ts': LOOSE,
    });
    expect(project.strictify('src/a').stdout).toContain('strictNullChecks is on.');
  });
});
