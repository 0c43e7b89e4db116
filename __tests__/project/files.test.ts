import fs from 'node:fs';
import path from 'node:path';
import { parse } from '@babel/parser';
import { expect, test } from 'vitest';
import { CLI, config, LOOSE, MIGRATED, run, Sandbox } from '../support/sandbox';

const SOURCE = `export class Box {
  label: string = null;
  size(unit?: string): number {
    return unit.length;
  }
}
`;

const utf16 = (text: string): Buffer => Buffer.from(`\ufeff${text}`, 'utf16le');

/** Ways to save a text. Each must commute with the migration. */
const SAVED_AS: Record<string, (text: string) => string | Buffer> = {
  bom: (text) => `\ufeff${text}`,
  utf16le: (text) => utf16(`// é 😀\n${text}`),
  utf16be: (text) => utf16(`// é 😀\n${text}`).swap16(),
  windows1252: (text) => Buffer.from(`// caf\xe9 \x85\nexport const drink = 'caf\xe9'; ${text}`, 'latin1'),
  'utf8-and-a-stray-byte': (text) =>
    Buffer.concat([Buffer.from('const é = 1; /* '), Buffer.of(0xe9), Buffer.from(` */ ${text}`)]),
  crlf: (text) => text.replaceAll('\n', '\r\n'),
  cr: (text) => text.replaceAll('\n', '\r'),
  mixed: (text) => text.replace('\n', '\r\n').replace(';\n', ';\r'),
  tabs: (text) => text.replaceAll('  ', '\t'),
  'no-final-newline': (text) => text.trimEnd(),
  shebang: (text) => `#!/usr/bin/env node\n${text}`,
  wide: (text) => `/* 👩‍👩‍👧 漢字 \u2028 */ ${text.replace('return', '/* 😀 */ return')}`,
};

test('every encoding and layout gets the edits of a plain file, and keeps its other bytes', () => {
  const files = Object.entries(SAVED_AS).map(([name, save]) => [`src/${name}.ts`, save(SOURCE)]);
  const project = new Sandbox({ 'src/plain.ts': SOURCE, ...Object.fromEntries(files) });
  expect(project.strictify().status).toBe(0);
  const migrated = project.read('src/plain.ts');
  expect(migrated).toContain('label: string | null');
  for (const [name, save] of Object.entries(SAVED_AS)) {
    expect(project.snapshot('src')[`src/${name}.ts`], name).toBe(Buffer.from(save(migrated)).toString('latin1'));
  }
  expect(project.tsc('--noEmit')).toBe('');
});

test('modes and symbolic links survive', () => {
  const project = new Sandbox({
    'src/run.ts': LOOSE,
    'shared/real.ts': LOOSE,
    'shared/config.json': config(),
    'src/twice.ts': LOOSE,
  });
  fs.chmodSync(project.path('src/run.ts'), 0o775);
  project.link('src/link.ts', '../shared/real.ts');
  project.link('src/twice-again.ts', 'twice.ts');
  fs.rmSync(project.path('tsconfig.json'));
  project.link('tsconfig.json', 'shared/config.json');

  expect(project.strictify('src').status).toBe(0);
  expect(fs.statSync(project.path('src/run.ts')).mode & 0o777).toBe(0o775);
  expect(fs.readlinkSync(project.path('src/link.ts'))).toBe('../shared/real.ts');
  expect(fs.readlinkSync(project.path('tsconfig.json'))).toBe('shared/config.json');
  expect(['src/run.ts', 'shared/real.ts', 'src/twice.ts'].map((file) => project.read(file))).toEqual(
    Array(3).fill(MIGRATED),
  );
  expect(project.read('shared/config.json')).toContain('"strictNullChecks": true');
});

test('odd characters in paths, from another directory and through a link', () => {
  const files = ['src/[id]/(group)/pagé 1.ts', 'src/{a,b}/!$x.ts'];
  const project = new Sandbox(Object.fromEntries(files.map((file) => [file, LOOSE])), {
    folder: 'my prøject [2] (copy)',
  }).commit();
  const elsewhere = path.dirname(project.root);
  fs.symlinkSync(project.root, path.join(elsewhere, 'link'));

  expect(run(process.execPath, [CLI, 'link/src/[id]'], elsewhere).status).toBe(0);
  expect(files.map((file) => project.read(file))).toEqual([MIGRATED, LOOSE]);
  expect(run(process.execPath, [CLI], project.path('src/{a,b}')).status).toBe(0);
  expect(project.read(files[1])).toBe(MIGRATED);
});

test('every kind of TypeScript file is migrated, and checked JavaScript stays JavaScript', () => {
  const script = '/** @type {string} */\nexport const name = null;\n';
  const project = new Sandbox({
    'tsconfig.json': config({ jsx: 'preserve', allowJs: true, skipLibCheck: false, noEmit: true }),
    'src/a.ts': `${LOOSE}export const cast = <number>1;\n`,
    'src/b.tsx': `${LOOSE}export const element = <div />;\n`,
    'src/c.mts': LOOSE,
    'src/d.cts': LOOSE,
    'src/own.d.ts': 'interface Headers {\n  [name: string]: string;\n  host?: string;\n}\n',
    'src/checked.js': `// @ts-check\n${script}`,
    'src/unchecked.js': script,
  });
  expect(project.strictify().status).toBe(0);
  for (const file of ['a.ts', 'b.tsx', 'c.mts', 'd.cts']) expect(project.read(`src/${file}`)).toContain(MIGRATED);
  expect(project.read('src/own.d.ts')).toContain('string | undefined');
  expect(project.read('src/checked.js')).toContain('\nexport const name = null;\n');
  expect(project.read('src/unchecked.js')).toBe(script);
  expect(project.tsc()).toBe('');
});

test('dependencies and build output are never edited', () => {
  const declaration = 'export declare function greet(name: string): void;\n';
  const project = new Sandbox({
    'tsconfig.json': config({ outDir: 'dist' }, { include: ['src', 'dist'] }),
    'node_modules/greeter/index.d.ts': declaration,
    'dist/built.d.ts': declaration,
    'src/a.ts':
      "import { greet } from 'greeter';\nimport * as built from '../dist/built';\ngreet(null);\nbuilt.greet(null);\n",
  });
  expect(project.strictify().status).toBe(0);
  expect(project.read('node_modules/greeter/index.d.ts')).toBe(declaration);
  expect(project.read('dist/built.d.ts')).toBe(declaration);
});

test('an error that the flag causes in a dependency is reported, and keeps the flag off', () => {
  const tsconfig = config({ skipLibCheck: false });
  const project = new Sandbox({
    'tsconfig.json': tsconfig,
    'node_modules/old/index.d.ts': 'export interface Bag {\n  [key: string]: string;\n  name?: string;\n}\n',
    'src/a.ts': "export type { Bag } from 'old';\n",
  });
  const remaining = [{ file: 'node_modules/old/index.d.ts', code: 2411, why: expect.stringContaining('skipLibCheck') }];
  expect(project.report()).toMatchObject({ status: 1, remaining });
  expect(project.read('tsconfig.json')).toBe(tsconfig);
});

test('a dependency that ships sources with strict errors is named, and not offered for mending by hand', () => {
  const project = new Sandbox({
    'node_modules/@acme/forms/index.ts': 'export const title: string = null;\n',
    'src/a.ts': `export { title } from '@acme/forms';\n${LOOSE}`,
  });
  const { status, stdout } = project.strictify();
  expect(status).toBe(1);
  expect(stdout).toContain('The flag causes errors in the installed files of @acme/forms.');
  expect(stdout).toContain('ships TypeScript sources');
  expect(stdout).not.toMatch(/by hand|mended first/);
});

test('syntax that the compiler accepts and Babel does not is migrated', () => {
  const deferred = "import defer * as a from './a';\n";
  expect(() => parse(deferred, { sourceType: 'module', plugins: ['typescript'], errorRecovery: true })).toThrow();
  const project = new Sandbox({
    'tsconfig.json': config({ module: 'esnext' }),
    'src/a.ts': LOOSE,
    'src/odd.ts': `${deferred}${LOOSE}export const size = a.name.length;\n`,
  });
  expect(project.report()).toMatchObject({ status: 0, summary: { looseErrors: 0, flagOn: true } });
  expect(project.read('src/odd.ts')).toMatch(/string\)? \| null/);
  expect(project.tsc('--noEmit')).toBe('');
});
