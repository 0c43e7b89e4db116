import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import type { Report } from '../../../dist/engine';
import { contentsOf, folderWith, git } from '../../support/folder';
import { strictify, TSCONFIG } from '../../support/project';

const USERS = `export interface User { name: string }
export function find(users: User[], name: string): User {
  for (const user of users) if (user.name === name) return user;
  return null;
}
`;
const GREET = `import { find, User } from './users';
export const exists = (users: User[]) => (find(users, 'a') ? 'yes' : 'no');
export const greet = (users: User[]) => /* é */ find(users, 'b').name;
`;
const FILES = {
  'tsconfig.json': TSCONFIG,
  'src/users.ts': `\ufeff${USERS.replaceAll('\n', '\r\n')}`,
  'src/say hello.ts': Buffer.from(GREET, 'latin1'),
};

const reportOf = (json: Buffer): Report => JSON.parse(json.toString());

test('a dry run on a dirty tree writes nothing, and its report and patch are those of the real run', () => {
  const [dry, real] = [folderWith(FILES), folderWith(FILES)];
  git(dry, ['init']);
  git(dry, ['add', '.']);
  const saved = path.join(folderWith({}), 'new folder/report.json');

  const { stdout: patch, status } = strictify(path.join(dry, 'src'), '--diff', '--output', saved);
  expect(status).toBe(0);
  expect(contentsOf(dry)).toEqual(contentsOf(real));

  const written = reportOf(strictify(path.join(real, 'src'), '--reporter', 'json').stdout);
  expect({ ...reportOf(fs.readFileSync(saved)), dryRun: false }).toEqual({ ...written, warnings: expect.any(Array) });
  expect(written.summary).toMatchObject({ errorsBefore: 1, errorsAfter: 0, filesChanged: 3, flagOn: true });
  expect(written.fixes).toMatchObject([
    { transform: 'non-null-assertion', file: 'say hello.ts', line: 3, column: 49 },
    { transform: 'widen-type', file: 'users.ts', line: 2 },
  ]);
  expect(written.assertions).toEqual([0]);

  git(dry, ['apply'], patch);
  expect(contentsOf(dry)).toEqual(contentsOf(real));
});

test('with --output, standard output stays empty and the summary goes to standard error', () => {
  const root = folderWith(FILES);
  const { stdout, stderr } = strictify(root, '--dry', '--output', 'report.html');
  expect(stdout).toHaveLength(0);
  expect(stderr.toString()).toMatch(/^1 strict null error before, 0 after[^]*Wrote report\.html\n$/);
  expect(fs.readFileSync(path.join(root, 'report.html'), 'utf8')).toMatch(/^<!doctype html>/);
});

test.each([
  [['--diff', '--reporter', 'json'], 'both want standard output'],
  [['--output', 'src'], 'is a directory'],
  [['--output', 'tsconfig.json/report.json'], 'is below a file'],
  [['--output', 'tsconfig.json'], 'would overwrite'],
  [['--output', 'src/users.ts'], 'would overwrite'],
  [['--reporter', 'pdf'], '"markdown"'],
  [['why'], 'why needs a file and a line'],
  [['why', 'src/users.ts'], 'is not a file and a line'],
  [['why', 'src/gone.ts:1'], 'There is no file src/gone.ts'],
  [['why', 'src/users.ts:1', '--from', 'gone.json'], 'does not exist'],
  [['why', 'src/users.ts:1', '--from', 'tsconfig.json'], 'is not a JSON report'],
])('%j is refused before anything is written', (args, cause) => {
  const root = folderWith(FILES);
  const { status, stderr } = strictify(root, ...args);
  expect(stderr.toString()).toContain(cause);
  expect(status).toBe(2);
  expect(contentsOf(root)).toEqual(contentsOf(folderWith(FILES)));
});

describe('strictify why', () => {
  test('gives the edit on a line with its chain, and writes nothing', () => {
    const root = folderWith(FILES);
    const answer = strictify(root, 'why', 'src/users.ts:2').stdout.toString();
    expect(answer).toContain('+ export function find(users: User[], name: string): User | null {');
    expect(answer).toMatch(/src\/users\.ts:4\n +return null;/);
    expect(contentsOf(root)).toEqual(contentsOf(folderWith(FILES)));
  });

  test('answers from a saved report after the migration', () => {
    const root = folderWith(FILES);
    strictify(root, '--output', 'report.json');
    const why = (location: string): string =>
      strictify(root, 'why', location, '--from', 'report.json').stdout.toString();
    expect(why('./src/say hello.ts:3:49')).toMatch(/non-null-assertion[^]*likely bug: null-reaches-use/);
    expect(why('src/users.ts:4')).toMatch(/^No edit is planned at src\/users\.ts:4\. It is part of the reason for:/);
    expect(why('src/users.ts:1')).toBe('No edit is planned at src/users.ts:1. The nearest is on line 2.\n');
  });
});
