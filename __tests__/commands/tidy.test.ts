import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { expectRefusal } from '../support/refusal';
import { CHECKOUT, config, LOOSE, Sandbox, type Files } from '../support/sandbox';

const ON = { strictNullChecks: true, strictPropertyInitialization: true, lib: ['es2020'] };
const strict = (files: Files, settings = {}) =>
  new Sandbox({ 'tsconfig.json': config({ ...ON, ...settings }), ...files });

function tidy(project: Sandbox, ...args: string[]) {
  const report = project.report('tidy', ...args);
  expect(report.remaining).toEqual([]);
  expect(project.tsc('--noEmit')).toBe('');
  return report;
}

describe('strictify tidy', () => {
  it('replaces suppressions by the edits that a migration makes, across files', () => {
    const project = strict({
      'src/greet.ts': "export const greet = (name: string): string => (name ? name : 'you');\n",
      'src/main.ts': `import { greet } from './greet';
// @ts-expect-error ts-migrate(2345) FIXME: Argument of type 'null' is not assignable to param... Remove this comment to see the full error message
greet(null);
// eslint-disable-next-line @typescript-eslint/ban-ts-comment
// @ts-ignore
export const first: string = ['a'].find(Boolean).trim();
export class Box {
  /* @ts-expect-error TS2564 */
  label: string;
}
`,
    });
    const before = project.read('tsconfig.json');
    const { summary } = tidy(project);
    expect(project.read('src/greet.ts')).toContain('(name: string | null)');
    expect(project.read('src/main.ts')).toBe(`import { greet } from './greet';
greet(null);
export const first: string = ['a'].find(Boolean)!.trim();
export class Box {
  label!: string;
}
`);
    expect(summary).toMatchObject({ errorsBefore: 3, looseErrors: 0, filesWithSameJavaScript: 2 });
    expect(project.read('tsconfig.json')).toBe(before);
    expect(tidy(project).files).toEqual([]);
  });

  it("keeps a person's note, and a suppression that hides anything else", () => {
    const stays = `// @ts-expect-error the ids are numbers on the server
export const id: string = 1;
// @ts-ignore
export const both: [string, string] = [null, 2];
// @ts-ignore for older compilers
export const clean = 1;
export const text = \`
// @ts-ignore
\`;
`;
    const project = strict({
      'src/a.ts': `// @ts-expect-error: cleared on logout
export const user: string = null;
// @ts-expect-error ts-migrate(2322) FIXME: Type 'null' is not assignable to type 'string'. Ask before changing
export const token: string = null;
/** The key.
 * @ts-ignore */
export const key: string = null;
${stays}`,
    });
    tidy(project);
    expect(project.read('src/a.ts')).toBe(`// cleared on logout
export const user: string | null = null;
// Ask before changing
export const token: string | null = null;
/** The key.
 * */
export const key: string | null = null;
${stays}`);
  });

  it('leaves a test that expects the error on purpose', () => {
    const lib =
      'export const shout = (text: string) => text.toUpperCase();\nexport const find = (): number | undefined => [1].find(Boolean);\n';
    const onPurpose = `import { find, shout } from './lib';
declare const expect: (value: unknown) => { toThrow(): void };
// @ts-expect-error
shout(null);
expect(() => {
  // @ts-expect-error
  find().toFixed();
}).toThrow();
`;
    const project = strict({ 'src/lib.ts': lib, 'src/lib.test.ts': `${onPurpose}// @ts-ignore\nfind().toFixed();\n` });
    tidy(project);
    expect(project.read('src/lib.test.ts')).toBe(`${onPurpose}find()!.toFixed();\n`);
    expect(project.read('src/lib.ts')).toBe(lib);
  });

  it('removes comments in JSX, unless that would join two strings', () => {
    const head = 'declare const React: any;\ndeclare const a: { b: string } | null;\n';
    const joined = 'export const q = (\n  <p>\n    one\n    {/* @ts-ignore */}\n    two {a.b}\n  </p>\n);\n';
    const project = strict(
      {
        'src/a.tsx': `${head}export const p = (\n  <p>\n    {/* @ts-expect-error */}\n    {a.b}\n  </p>\n);\n${joined}`,
      },
      { jsx: 'react' },
    );
    tidy(project);
    expect(project.read('src/a.tsx')).toBe(`${head}export const p = (\n  <p>\n    {a!.b}\n  </p>\n);\n${joined}`);
  });

  it('removes each needless !, and no other', async () => {
    const fixture = path.join(CHECKOUT, '__testfixtures__/remove-assertion/forms');
    const project = strict({ 'src/a.ts': fs.readFileSync(`${fixture}.input.ts`) });
    expect(tidy(project).summary.filesWithSameJavaScript).toBe(1);
    await expect(project.read('src/a.ts')).toMatchFileSnapshot(`${fixture}.output.ts`);
  });

  it('converts the ! and || that the code has, when asked', () => {
    const source = `export function run(user: { name: string } | null, list: string[] | null, done?: () => void) {
  const name = user!.name + user!.name;
  const all = list || [];
  done!();
  return name + all.pop()!.trim();
}
`;
    const project = strict({ 'src/a.ts': source });
    expect(tidy(project).summary.optIn).toMatchObject({ optionalCalls: 1, guards: { all: 4 } });
    expect(project.read('src/a.ts')).toBe(source);
    tidy(project, '--guards', '--optional-calls', '--nullish');
    expect(project.read('src/a.ts')).toContain(`  if (user == null) throw new TypeError('user is null or undefined.');
  const name = user.name + user.name;
  const all = list ?? [];
  done?.();
  return name + nonNullable(all.pop()).trim();
`);
  });

  it('keeps to its paths, and to the flags that the project has', () => {
    const hidden = `// @ts-ignore\n${LOOSE}export class A {\n  b: string;\n  c!: string;\n}\n`;
    const project = strict({ 'src/a/x.ts': hidden, 'src/b/x.ts': hidden }, { strictPropertyInitialization: false });
    expect(tidy(project, 'src/a').files).toEqual([{ file: 'src/a/x.ts', change: 'edited' }]);
    expect(project.read('src/a/x.ts')).toContain('  b: string;\n  c!: string;\n');
  });

  it('refuses a project with the flag off', () => {
    const project = new Sandbox({ 'src/a.ts': LOOSE });
    expectRefusal(project, () => project.strictify('tidy'), /has it off\. Run `strictify` to migrate it first/);
  });

  it('stays a path where there is a folder of that name', () => {
    const project = new Sandbox({ 'tsconfig.json': config({}, { include: ['tidy'] }), 'tidy/a.ts': LOOSE });
    expect(project.report('tidy').summary.flagOn).toBe(true);
    project.write({ 'tidy/b.ts': 'export const b = "b"!;\n' });
    expect(project.report('--tidy').fixes).toMatchObject([{ transform: 'remove-assertion' }]);
  });
});
