import fs from 'node:fs';
import { describe, expect, it } from 'vitest';
import { config, LOOSE, MIGRATED, Sandbox } from '../support/sandbox';
import { jsonOf, RECORD, step } from '../support/steps';

const LIBRARY = `export function label(name: string): string {
  return name ? name : 'nobody';
}

export function find(id: number): string {
  return id > 0 ? 'found' : null;
}
`;
const APP = `import { find, label } from '../lib/names';

export function show(): string {
  return label(null);
}

export const size = find(1).length;
`;
const LAYERS = { 'src/lib/names.ts': LIBRARY, 'src/app/show.ts': APP };
const OTHER = { 'src/other/a.ts': LOOSE };

describe('one directory at a time', () => {
  it('widens a declaration now for a null that unmigrated code passes to it', () => {
    const project = new Sandbox(LAYERS);
    expect(step(project, 'src/lib')).toEqual(['src/lib/names.ts', RECORD]);
    expect(project.read('src/lib/names.ts')).toContain('label(name: string | null)');
    expect(project.tsc('--noEmit')).toBe('');
    expect(jsonOf(project, RECORD)).toEqual({
      extends: './tsconfig.json',
      compilerOptions: { noEmit: true, strictNullChecks: true, strictPropertyInitialization: true },
      files: [],
      include: ['src/lib'],
    });
    expect(project.tsc('-p', RECORD)).toBe('');
  });

  it('suppresses where the fix is out of reach, and ends as a single run does', () => {
    const whole = new Sandbox(LAYERS);
    step(whole);
    const project = new Sandbox(LAYERS);
    step(project, 'src/app');
    expect(project.read('src/app/show.ts')).toBe(
      APP.replace('  return', '  // @ts-ignore strictify: TS2345\n  return'),
    );
    expect(project.tsc('--noEmit')).toBe('');
    expect(project.strictify('check').status).toBe(0);

    const report = project.report('src/lib');
    expect(project.snapshot()).toEqual(whole.snapshot());
    expect(report.summary).toMatchObject({ flagOn: true, errorsAfter: 0 });
    expect(report.files).toContainEqual({ file: RECORD, change: 'deleted' });
    // Lines are those of the file with the suppression in it.
    expect(report.fixes.filter(({ file }) => file === 'src/app/show.ts')).toMatchObject([
      { transform: 'remove-suppression', line: 4 },
      { transform: 'non-null-assertion', line: 8 },
    ]);
  });

  it('keeps the flag off for a fix that waits in a file with no error of its own', () => {
    const show = "import { label } from '../lib/label';\nexport const text = label(null);\n";
    const project = new Sandbox({ 'src/lib/label.ts': LIBRARY.split('\n\n')[0], 'src/app/show.ts': show });
    expect(step(project, 'src/app')).toEqual(['src/app/show.ts', RECORD]);
    expect(project.report('src/lib').summary.flagOn).toBe(true);
    expect(project.read('src/app/show.ts')).toBe(show);
  });

  it('goes in steps too when the flag was turned on first', () => {
    const project = new Sandbox({ ...LAYERS, 'tsconfig.json': config({ strict: true }) });
    step(project, 'src/app');
    expect(step(project, 'src/lib')).toEqual(['src/app/show.ts', 'src/lib/names.ts', RECORD]);
    expect(project.read('src/app/show.ts')).toBe(APP.replace('find(1)', 'find(1)!'));
  });

  it('leaves a suppression that is still needed alone, and repeats a step without a change', () => {
    const project = new Sandbox({ ...LAYERS, ...OTHER });
    step(project, 'src/app');
    expect(step(project, 'src/other')).toEqual(['src/other/a.ts', RECORD]);
    expect(project.report('src/app')).toMatchObject({ files: [], fixes: [], summary: { errorsBefore: 0 } });
  });

  it('makes a suppression that no step can remove an expected error in the last step', () => {
    const project = new Sandbox({ 'src/app/a.ts': LOOSE, ...OTHER });
    step(project, 'src/app', '--only', 'expect-error');
    step(project, 'src/other', '--only', 'expect-error');
    expect(project.read('src/app/a.ts')).toBe(`// @ts-expect-error strictify: TS2322\n${LOOSE}`);
    expect(project.tsc('--noEmit')).toBe('');
  });

  it('takes its suppressions out of JSX and templates byte for byte, and no text that looks like one', () => {
    const view = [
      "import { label } from '../lib/names';",
      'declare const h: any;',
      'export const view = (',
      '  <p>',
      '    {label(null)}',
      '  </p>',
      ');',
      'export const text = `one',
      '  two ${label(null)}',
      '// @ts-ignore strictify: TS2345',
      '`;',
      '',
    ].join('\r\n');
    const settings = config({ jsx: 'react', jsxFactory: 'h' });
    const project = new Sandbox({ 'tsconfig.json': settings, 'src/lib/names.ts': LIBRARY, 'src/app/view.tsx': view });
    step(project, 'src/app');
    expect(project.read('src/app/view.tsx').match(/@ts-ignore/g)).toHaveLength(3);
    step(project, 'src/lib');
    expect(project.read('src/app/view.tsx')).toBe(view);
  });

  it('holds back an edit that would break the ordinary build of an unmigrated file', () => {
    const project = new Sandbox({
      'src/lib/box.ts': 'export class Box {\n  name: string;\n  has() {\n    return this.name !== undefined;\n  }\n}\n',
      'src/app/use.ts':
        "import { Box } from '../lib/box';\nexport const named: { name: string } = new Box();\n" + LOOSE,
    });
    step(project, 'src/lib');
    expect(project.tsc('--noEmit')).toBe('');
    expect(project.strictify('check').status).toBe(0);
    step(project, 'src/app');
    expect(project.read('src/lib/box.ts')).toContain('{\n  name?: string;');
    expect(project.strictErrors()).toBe('');
  });

  it('edits a file of an earlier step only where this step needs it', () => {
    const earlier = 'export function greet(name: string) {\n  return name === null ? 0 : 1;\n}\n';
    const project = new Sandbox({
      'src/done/greet.ts': earlier,
      'src/done/show.ts': "import { find } from '../lib/names';\nexport const size = find(1).length;\n",
      'src/lib/names.ts': LIBRARY,
      [RECORD]: '{ "extends": "./tsconfig.json", "include": ["src/done"] }',
      ...OTHER,
    });
    expect(step(project, 'src/lib')).toEqual(['src/done/show.ts', 'src/lib/names.ts', RECORD]);
    expect(project.read('src/done/show.ts')).toContain('find(1)!.length');
  });

  it('keeps the rest of a strict project clean', () => {
    const project = new Sandbox({
      'tsconfig.json': config({ strictNullChecks: true }),
      'src/lib/a.ts': LOOSE,
      'src/app/b.ts': "import { name } from '../lib/a';\nexport const size = name.length;\n",
    });
    expect(step(project, 'src/lib')).not.toContain('src/app/b.ts');
    expect(project.tsc('--noEmit')).toBe('');
  });

  it('prints a patch that gives the same bytes as the step', () => {
    const project = new Sandbox({ ...LAYERS, ...OTHER });
    step(project, 'src/app');
    project.commit().write({ '../step.patch': project.strictify('src/lib', '--diff').stdout });
    step(project, 'src/lib');
    const written = [project.snapshot('src'), project.read(RECORD)];
    project.git('checkout', '.');
    project.git('apply', '../step.patch');
    expect([project.snapshot('src'), project.read(RECORD)]).toEqual(written);
  });
});

describe('the record', () => {
  const FILES = { 'src/a/x.ts': LOOSE, 'src/b/x.ts': LOOSE, 'src/b/y.ts': LOOSE, 'src/c/x.ts': LOOSE, ...OTHER };

  it('lists directories, files and globs in order, one a line, with no commit between steps', () => {
    const project = new Sandbox({ ...FILES, 'src/[id]/x.ts': LOOSE, 'src/d.e/x.ts': LOOSE }).commit();
    step(project, 'src/c/*.ts', 'src/b/y.ts');
    step(project, 'src/{a,d.e}', 'src/[id]');
    const lines = ['src/[id]', 'src/a', 'src/b/y.ts', 'src/c/*.ts', 'src/d.e/**/*'].map((entry) => `    "${entry}"`);
    expect(project.read(RECORD)).toContain(`"include": [\n${lines.join(',\n')},\n  ]`);
    expect(project.read('src/b/x.ts')).toBe(LOOSE);
    expect(project.report('check').summary).toMatchObject({ filesChecked: 5, errorsAfter: 0 });
  });

  it("extends a team's own, with its comments and its deleted files", () => {
    const record = (...added: string[]): string =>
      [
        '{',
        '\t"extends": "./tsconfig.json",',
        '\t"compilerOptions": { "strictNullChecks": true },',
        '\t"files": [',
        '\t\t"./src/a/x.ts", // first',
        ...added,
        '\t\t// Since spring',
        `\t\t"./src/gone.ts"${added.length > 0 ? ',' : ''}`,
        '\t]',
        '}',
      ].join('\n');
    const unset = 'export class Unset {\n  name: string;\n}\n';
    const project = new Sandbox({ ...FILES, 'src/a/x.ts': unset, [RECORD]: record() });
    expect(step(project, 'src/b/y.ts')).toEqual(['src/b/y.ts', RECORD]);
    expect(project.read(RECORD)).toBe(record('\t\t"./src/b/y.ts",'));
    expect(project.strictify('check').status).toBe(0);
    step(project, 'src/b', 'src/c', 'src/other');
    expect(project.strictErrors()).toBe('');
    expect(fs.existsSync(project.path(RECORD))).toBe(false);
  });

  it('takes what is migrated off a list of exclusions', () => {
    const record = '{ "extends": "./tsconfig.json", "exclude": ["src/b", "src/c", "src/other"] }';
    const project = new Sandbox({ ...FILES, 'src/a/x.ts': MIGRATED, [RECORD]: record });
    step(project, 'src/c', 'src/b/x.ts');
    expect(jsonOf(project, RECORD)).toMatchObject({ exclude: ['src/b', 'src/other'], files: ['src/b/x.ts'] });
    expect(project.report('check').summary).toMatchObject({ filesChecked: 3, errorsAfter: 0 });
  });

  it('remembers --no-property-init to the end', () => {
    const project = new Sandbox({ 'src/a/x.ts': LOOSE, 'src/b/x.ts': `${LOOSE}export class A {\n  b: string;\n}\n` });
    step(project, 'src/a', '--no-property-init');
    step(project, 'src/b');
    expect(project.read('src/b/x.ts')).toContain('  b: string;');
    expect(project.strictify('check').status).toBe(0);
  });

  it('does not list a path in which errors are left', () => {
    const project = new Sandbox(FILES);
    expect(project.report('src/a', '--only', 'definite-assignment')).toMatchObject({ status: 1, files: [] });
  });

  it.each([
    ['{\n<<<<<<< HEAD\n}', /merge conflict/],
    ['{\n  "include": [\n}', /broken: .* at line 3/],
    ['{ "include": "src" }', /"include" is not a list/],
  ])('is refused when it is broken: %j', (text, message) => {
    const project = new Sandbox({ ...FILES, [RECORD]: text });
    const before = project.snapshot();
    expect(project.strictify('src/a')).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
    expect(project.snapshot()).toEqual(before);
  });
});
