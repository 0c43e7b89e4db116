import fs from 'node:fs';
import { expect, test } from 'vitest';
import { LOOSE, Sandbox } from '../../support/sandbox';

const text = `// café\n${LOOSE}`;
const crlf = text.replaceAll('\n', '\r\n');

/** The patch has to give the bytes of a real run, and leave the index in step with them. */
function expectPatchToApply(project: Sandbox): void {
  const objects = project.git('count-objects');
  expect(project.strictify('--diff', '--output', '../strict.patch').status).toBe(0);
  expect(project.git('count-objects')).toBe(objects);
  const before = project.snapshot('src');
  expect(project.strictify().status).toBe(0);
  const migrated = project.snapshot('src');
  for (const file of Object.keys(before)) expect(migrated[file]).not.toBe(before[file]);
  for (const options of [[], ['--index']]) {
    project.git('reset', '--hard');
    project.git('apply', ...options, '../strict.patch');
    expect(project.snapshot('src')).toEqual(migrated);
  }
  expect(project.git('diff', '--name-only')).toBe('');
}

test('the patch applies under working-tree-encoding and eol attributes', () => {
  const attributes = [
    'wide.ts working-tree-encoding=UTF-16LE-BOM text eol=crlf',
    'old.ts working-tree-encoding=ISO-8859-1',
  ];
  const project = new Sandbox({
    '.gitattributes': [...attributes, 'dos.ts text eol=crlf', 'raw.ts -text', ''].join('\n'),
    'src/wide.ts': Buffer.from(`\ufeff${crlf}`, 'utf16le'),
    'src/old.ts': Buffer.from(text, 'latin1'),
    'src/dos.ts': crlf,
    'src/raw.ts': crlf,
  });
  expectPatchToApply(project.commit());
});

test('the patch applies under autocrlf, also to a file that was committed with CRLF', () => {
  const project = new Sandbox({ 'src/a.ts': text, 'src/kept.ts': crlf }).commit();
  project.git('config', 'core.autocrlf', 'true');
  for (const file of ['src/a.ts', 'tsconfig.json']) fs.rmSync(project.path(file));
  project.git('checkout', '.');
  expect(project.read('src/a.ts')).toBe(crlf);
  expectPatchToApply(project);
});
