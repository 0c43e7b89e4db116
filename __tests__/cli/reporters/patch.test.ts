import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { renderPatch } from '../../../dist/cli/reporters/patch';
import { contentsOf, folderWith, git } from '../../support/folder';

const text = (type: string, end = '\n'): string =>
  ['// café', 'let a = 1;', `let b: ${type};`, 'let c = 2;', ''].join(end);
const utf16 = (type: string): Buffer => Buffer.from(`\ufeff${text(type, '\r\n')}`, 'utf16le');

/** Each file's bytes, as a function of the part that the patch changes. */
const FILES: Record<string, (type: string) => string | Buffer> = {
  'plain.ts': text,
  'mark.ts': (type) => `\ufefflet b: ${type};\n`,
  'crlf.ts': (type) => text(type, '\r\n'),
  'cr.ts': (type) => text(type, '\r'),
  'mixed.ts': (type) => `a\r\nlet b: ${type};\nb\rc\r\n`,
  'legacy.ts': (type) => Buffer.from(text(type), 'latin1'),
  'utf16le.ts': utf16,
  'utf16be.ts': (type) => utf16(type).swap16(),
  'no-final-newline.ts': (type) => `// a\nlet b: ${type};`,
  'looks-like-a-patch.ts': (type) => `-- a/x\n++ b/x\n@@ -1 +1 @@\n\\ No newline\n\nlet b: ${type};\n`,
  'every-line.ts': (type) => Array.from({ length: 3000 }, (_, i) => `let b${i}: ${type};`).join('\n'),
  'with space/[id] é 日本.ts': text,
  'a b/c d.ts': text,
  'quote" back\\slash\ttab\nline.ts': text,
};

const version = (type: string, names = Object.keys(FILES)) =>
  Object.fromEntries(names.map((name) => [name, FILES[name](type)]));
const change = (root: string, name: string) => ({
  file: path.join(root, name),
  before: Buffer.from(FILES[path.basename(name) in FILES ? path.basename(name) : name]('T')),
  after: Buffer.from(FILES[path.basename(name) in FILES ? path.basename(name) : name]('T | null')),
});

describe('git apply of the patch', () => {
  test.each([true, false])('gives the new bytes of every kind of file (in a repository: %s)', (inRepository) => {
    const root = folderWith(version('T'));
    if (inRepository) git(root, ['init']);
    const changes = Object.keys(FILES).map((name) => change(root, name));
    git(root, ['apply'], renderPatch(changes, root));
    expect(contentsOf(root)).toEqual(contentsOf(folderWith(version('T | null'))));
  });

  test('creates and deletes files', () => {
    const root = folderWith({ 'old.json': '{}\n' });
    const changes = [
      { file: path.join(root, 'old.json'), before: Buffer.from('{}\n') },
      { file: path.join(root, 'new/helper.ts'), after: Buffer.from('export {};') },
      { file: path.join(root, 'empty.ts'), after: Buffer.alloc(0) },
    ];
    git(root, ['apply'], renderPatch(changes, root));
    expect(contentsOf(root)).toEqual({ 'new/helper.ts': 'export {};', 'empty.ts': '' });
  });

  test.each(['.', 'app'])('works in %s when strictify ran in a subdirectory', (folder) => {
    const root = folderWith({ 'app/plain.ts': text('T') });
    git(root, ['init']);
    git(path.join(root, folder), ['apply'], renderPatch([change(root, 'app/plain.ts')], path.join(root, 'app')));
    expect(fs.readFileSync(path.join(root, 'app/plain.ts'), 'utf8')).toBe(text('T | null'));
  });

  test('reaches a file above the working directory, outside a repository too', () => {
    const root = folderWith({ 'plain.ts': text('T'), 'app/crlf.ts': '' });
    git(root, ['apply'], renderPatch([change(root, 'plain.ts')], path.join(root, 'app')));
    expect(fs.readFileSync(path.join(root, 'plain.ts'), 'utf8')).toBe(text('T | null'));
  });

  test('edits the file behind a symbolic link', () => {
    const root = folderWith({ 'real/plain.ts': text('T') });
    fs.symlinkSync('real', path.join(root, 'link'));
    git(root, ['apply'], renderPatch([change(root, 'link/plain.ts')], root));
    expect(fs.readFileSync(path.join(root, 'real/plain.ts'), 'utf8')).toBe(text('T | null'));
  });
});

test('no change gives an empty patch', () => {
  expect(renderPatch([], process.cwd())).toHaveLength(0);
});
