import { posix, win32 } from 'node:path';
import { expect, test } from 'vitest';
import { isInside, shown, withSlashes } from '../../dist/engine/project/paths.js';

test.each([
  ['C:\\app\\src', 'c:/App/src/a.ts', true],
  ['C:\\app\\src', 'C:/app/src', true],
  ['C:\\app\\src', 'C:/app/src2/a.ts', false],
  ['C:\\app', 'D:/app/a.ts', false],
  ['\\\\server\\share\\app', '//server/share/app/a.ts', true],
])('on Windows, %s holds %s: %s', (folder, file, expected) => {
  expect(isInside(folder, file, win32)).toBe(expected);
});

test('a name may start with two dots', () => {
  expect(isInside('/app', '/app/..hidden/a.ts', posix)).toBe(true);
  expect(isInside('/app', '/a.ts', posix)).toBe(false);
});

test('only Windows has its backslashes turned', () => {
  expect(shown('C:\\app', 'C:/app/src/a.ts', win32)).toBe('src/a.ts');
  expect(withSlashes('C:\\app\\a.ts', win32)).toBe('C:/app/a.ts');
  expect(withSlashes('/app/a\\b.ts', posix)).toBe('/app/a\\b.ts');
});
