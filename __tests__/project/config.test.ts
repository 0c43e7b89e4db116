import { expect, test } from 'vitest';
import { config, LOOSE, MIGRATED, Sandbox, SETTINGS } from '../support/sandbox';

const BASE = JSON.stringify({ compilerOptions: { ...SETTINGS, strictNullChecks: false } });

test('comments, trailing commas, CRLF and a byte-order mark stay', () => {
  const lines = (added: string[]): string =>
    [
      '\ufeff// Ours',
      '{',
      '\t"extends": "./base.json",',
      '\t"compilerOptions": {',
      '\t\t"noEmit": true, // for now',
      ...added,
      '\t},',
      '}',
    ].join('\r\n');
  const project = new Sandbox({ 'tsconfig.json': lines([]), 'base.json': BASE, 'src/a.ts': LOOSE });
  expect(project.strictify().status).toBe(0);
  expect(project.read('tsconfig.json')).toBe(
    lines(['\t\t"strictNullChecks": true,', '\t\t"strictPropertyInitialization": true,']),
  );
  expect(project.read('base.json')).toBe(BASE);
});

test('no compilerOptions, and `extends` of a list with a package', () => {
  const project = new Sandbox({
    'tsconfig.json': '{\n  "extends": ["@team/config/tsconfig.json", "./paths.json"]\n}\n',
    'node_modules/@team/config/tsconfig.json': BASE,
    'paths.json': '{ "include": ["src"] }',
    'src/a.ts': LOOSE,
    'scripts/b.ts': LOOSE,
  });
  expect(project.report()).toMatchObject({ status: 0, files: [{ file: 'src/a.ts' }, { file: 'tsconfig.json' }] });
  expect(project.read('src/a.ts')).toBe(MIGRATED);
  expect(JSON.parse(project.read('tsconfig.json')).compilerOptions.strictNullChecks).toBe(true);
  expect(project.tsc('--noEmit')).toBe('');
});

const SOURCES = {
  'package.json': '{ "type": "module" }',
  'src/user.ts': `export interface User {
  name: string;
  nick?: string;
}
export function find(users: User[], name: string): User {
  for (const user of users) if (user.name === name) return user;
  return undefined;
}
`,
  'src/main.ts': `import { find } from './user.js';
export function nickOf(names: string[]): string {
  const found = [];
  const user = find([{ name: 'a', nick: undefined }], names[0]);
  if (user) found.push(user);
  return found[0].nick.trim();
}
`,
};

test.each([
  {},
  { strict: true, strictNullChecks: false },
  { noImplicitAny: true, noImplicitReturns: true, declaration: true },
  { strictNullChecks: true, exactOptionalPropertyTypes: true },
  { noUncheckedIndexedAccess: true },
  { isolatedModules: true, verbatimModuleSyntax: true },
  { noCheck: true },
])('ends clean under %j', (settings) => {
  const project = new Sandbox({ ...SOURCES, 'tsconfig.json': config(settings) });
  const { status, summary } = project.report();
  expect({ status, ...summary }).toMatchObject({ status: 0, looseErrors: 0, flagOn: true });
  expect(summary.errorsBefore).toBeGreaterThan(0);
  expect(project.tsc('--noEmit', '--noCheck', 'false')).toBe('');
});
