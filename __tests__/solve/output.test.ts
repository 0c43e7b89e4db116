import { describe, expect, test } from 'vitest';
import { config, LOOSE, Sandbox } from '../support/sandbox';
import { toolFolder } from '../tools/installed';
import { compile, migrateFiles } from '../support/oracle';

/** In each, a `!` at the error is emitted as other JavaScript for some target. */
const FRAGILE = {
  'increment.ts': 'export class A {\n  #n?: number;\n  f() {\n    this.#n++;\n  }\n}\n',
  'private-call.ts': 'export class A {\n  #f?: () => void;\n  g() {\n    this.#f();\n  }\n}\n',
  'static-private.ts': 'export class A {\n  static #n?: number;\n  static f() {\n    A.#n += 2;\n  }\n}\n',
  'exported.ts': 'let sum: number | undefined;\nexport { sum };\nexport function add() {\n  sum += 2;\n  sum--;\n}\n',
  'super.ts':
    'class A {\n  f?(): void;\n}\nexport class B extends A {\n  async g() {\n    await 0;\n    super.f();\n  }\n}\n',
  'chain.ts': 'export const f = (a?: { g?(): void }) => (a?.g)();\n',
  'power.ts': 'export function f(a: { n?: number }[]) {\n  a[0].n **= 2;\n}\n',
};

describe.each([
  { target: 'es2015', module: 'commonjs' },
  { target: 'es2020', module: 'esnext' },
  { target: 'esnext', module: 'commonjs' },
])('under %j', (settings) => {
  test('an edit that would change the JavaScript gives way to another', async () => {
    const { migrated, again, report } = await migrateFiles(FRAGILE, settings);
    const [before, after] = [compile(FRAGILE, settings), compile(migrated, settings)];
    for (const name of Object.keys(FRAGILE)) {
      expect(before.errors(name)).not.toEqual([]);
      expect(after.errors(name)).toEqual([]);
      expect(after.emitted(name), name).toBe(before.emitted(name));
    }
    expect(again).toEqual(migrated);
    expect(report.summary.filesWithSameJavaScript).toBe(Object.keys(FRAGILE).length);
    // Where it is erased cleanly, the `!` stays.
    expect(migrated['increment.ts'].includes('this.#n!++')).toBe(settings.target === 'esnext');
  });
});

test('a widening that would change the metadata of another file is withdrawn', async () => {
  const files = {
    'user.ts':
      "export interface User {\n  name: string;\n}\nexport const user: User = { name: null };\nexport type Name = User['name'];\n",
    'form.ts':
      "import type { Name } from './user';\ndeclare const field: PropertyDecorator;\nexport class Form {\n  @field name: Name = '';\n}\n",
  };
  const settings = { experimentalDecorators: true, emitDecoratorMetadata: true };
  const { migrated } = await migrateFiles(files, settings);
  expect(compile(migrated, settings).emitted('form.ts')).toBe(compile(files, settings).emitted('form.ts'));
  expect(compile(migrated, settings).errors('user.ts')).toEqual([]);
});

test.each(['typescript-4.7', 'typescript-7.1'])('the summary says that the JavaScript is the same (%s)', (name) => {
  const files = { 'tsconfig.json': config({ noEmit: true }), 'src/a.ts': LOOSE, 'src/b.ts': FRAGILE['increment.ts'] };
  const project = new Sandbox(files, { compiler: toolFolder(name) });
  expect(project.strictify().stdout).toContain('The JavaScript of all 2 changed files is the same.\n');
  expect(project.read('src/b.ts')).toContain('this.#n++');
});
