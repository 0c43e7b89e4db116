import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { migrate, type Report } from '../../dist/engine';
import { TSCONFIG } from '../support/project';

const PRELUDE = `export interface User { name: string; nick?: string }
declare const users: User[];
declare function log(...values: unknown[]): void;
`;
const FIND = 'function find(name: string): User { for (const u of users) if (u.name === name) return u; return null; }';

/** Each case is one file. A line that ends in a rule's name must be a finding of that rule, and no other line may be. */
const CASES: Record<string, string> = {
  'a returned null, used at once': `${FIND}
    log(find('a').name); // null-reaches-use`,
  'a returned null, kept and passed on': `${FIND}
    function greet(user: User) {
      log(user.name); // null-reaches-use
    }
    export function run() { const user = find('a'); greet(user); }`,
  'a bare return': `function pick(n: number): User { if (n < 0) return; return users[n]; }
    log(pick(1).name); // null-reaches-use`,
  'a null argument': `function greet(user: User) {
      log(user.name); // null-reaches-use
    }
    greet(null);`,
  'an omitted argument': `function greet(user?: User) {
      log(user.name); // null-reaches-use
    }
    greet();`,
  'a search that may find nothing': `export function longest() {
      let best: User = null;
      for (const user of users) if (!best || user.name.length > best.name.length) best = user;
      return best.name; // null-reaches-use
    }`,
  'a null that is tested on the way': `${FIND}
    export function a() { const user = find('a'); if (!user) return; log(user.name); }
    export function b(name: string) { if (find(name)) log(find(name).name); }
    export function c() { log(find('a')?.name); }`,
  'a private method whose caller has tested': `${FIND}
    export class Badge {
      show() { if (find('me')) log(this.label()); }
      private label() { return find('me').name; }
    }`,
  'a null that this caller cannot get': `function copy(user?: User): User { if (!user) return null; return { ...user }; }
    function open(create: boolean): User { if (create) { return users[0]; } else { return null; } }
    log(copy(users[0]).name, open(true).name);`,
  'a parameter that another one vouches for': `function show(has: boolean, user: User) { if (has) log(user.name); }
    show(false, null);`,
  'a variable that every branch assigns': `export function f(a: boolean) {
      let user: User = null;
      if (a) user = users[0]; else user = users[1];
      return user.name;
    }`,
  'a field that is null until it is set up': `export class View {
      private user: User = null;
      open() { this.user = users[0]; }
      title() { return this.user.name; }
    }`,

  'a test, then a bare use': `export function f(user: User) {
      if (user.nick) log(user.nick);
      log(user.nick.length); // inconsistent-check
      log(user.nick.trim());
    }`,
  'an optional chain, then a bare use': `export function f(user?: User) {
      log(user?.nick);
      log(user.name); // inconsistent-check
    }`,
  'an optional chain from habit': `export class Panel {
      private user: User;
      open() { this.user = users[0]; }
      show() { log(this.user?.nick); log(this.user.name); }
    }`,
  'a test that is acted on': `declare function fail(): void;
    export function a(user: User) { if (!user.nick) fail(); log(user.nick.length); }
    export function b(user: User) { const ok = !!user.nick && users.length > 0; if (!ok) return; log(user.nick.length); }
    export class Lazy {
      user?: User;
      load() { this.user = users[0]; }
      name() { if (!this.user) this.load(); return this.user.name; }
    }`,

  'a default that swallows 0': `interface Options { retries?: number; opacity?: number; scale?: number; step?: number }
    export function f(options: Options) {
      log(options.retries || 3); // falsy-default
      log(options.opacity || 1); // falsy-default
      log(options.step || 1); // falsy-default
      log(options.scale || 1, options.retries || 0, options.retries ?? 3);
      if (options.retries || 3) log();
    }
    f({ step: 0 });`,
  'a default that swallows "" or false': `export function join(separator?: string, label?: string, trim?: boolean) {
      log(separator || ', '); // falsy-default
      log(label || 'untitled');
      log(trim || true); // falsy-default
    }
    join('');`,

  'a method that is tested and not called': `export class Door {
      onOpen?: () => boolean;
      isLocked(): boolean { return users.length > 0; }
      open() {
        if (this.isLocked) return; // uncalled-function
      }
      close() {
        if (!this.isLocked) return; // uncalled-function
      }
      knock() {
        if (this.onOpen) log();
        if (this.isLocked && this.isLocked()) log();
      }
    }`,

  'an array that another name sees as full': `function clear(slots: User[]) {
      slots[0] = null; // unsound-alias
    }
    clear(users);`,
  'an object that another name sees as whole': `interface Draft { owner: User }
    declare const saved: { owner: User };
    const draft: Draft = saved;
    draft.owner = null; // unsound-alias`,
  'an array that nobody else holds': `const slots: User[] = [...users];
    slots[0] = null;`,
};

const EXPORTS = `export interface Shown { owner: string; size: number }
interface Hidden { owner: string }
export class Store {
  current: Shown = null;
  private hidden: Hidden = { owner: null };
  first(all: Shown[]): Shown { const local: Shown = null; return all.length > 0 ? all[0] : local; }
  maybe(all: Shown[]) { return all.length > 0 ? all[0].size : null; }
  has() { return this.current !== null && this.hidden.owner !== null; }
}
const later = (name: string): string => (name ? name : undefined);
function inner(): string { return null; }
export const empty: Shown = { owner: null, size: inner() ? 0 : 1 };
export { later };
`;

const names = Object.keys(CASES);
const fileOf = (name: string): string => `src/case${names.indexOf(name)}.ts`;
let report: Report;

beforeAll(async () => {
  const cwd = fs.mkdtempSync(path.join(os.tmpdir(), 'strictify-findings-'));
  fs.mkdirSync(path.join(cwd, 'src'));
  fs.writeFileSync(path.join(cwd, 'tsconfig.json'), TSCONFIG);
  fs.writeFileSync(path.join(cwd, 'src/exports.ts'), EXPORTS);
  for (const name of names) fs.writeFileSync(path.join(cwd, fileOf(name)), PRELUDE + CASES[name]);
  report = await migrate({ cwd, dryRun: true });
  return () => fs.rmSync(cwd, { recursive: true });
});

describe('likely bugs', () => {
  test.each(names)('%s', (name) => {
    const expected = (PRELUDE + CASES[name]).split('\n').flatMap((text, index) => {
      const rule = /\/\/ ([a-z-]+)$/.exec(text)?.[1];
      return rule ? [`${index + 1} ${rule}`] : [];
    });
    const found = report.findings.filter(({ file }) => file === fileOf(name));
    expect(found.sort((a, b) => a.line - b.line).map(({ line, rule }) => `${line} ${rule}`)).toEqual(expected);
  });

  test('a chain quotes the original text, from the null to the use', () => {
    const finding = report.findings.find(({ file }) => file === fileOf('a returned null, kept and passed on'));
    expect(finding?.message).toBe('`user` is used with no test, but `find` can return `null`.');
    expect(finding?.chain.map(({ kind, line, excerpt }) => `${kind} ${line} ${excerpt.text}`)).toEqual([
      'literal 4 null',
      "flow 8 find('a')",
      'flow 8 user',
      'use 6 user',
    ]);
  });
});

test('exported declarations are listed when their type changes, written or inferred', () => {
  const changes = report.changedExports.filter(({ file }) => file === 'src/exports.ts');
  expect(changes.map(({ line, name, before, after }) => [line, name, before, after])).toEqual([
    [1, 'Shown.owner', 'owner: string', 'owner: string | null'],
    [4, 'Store.current', 'current: Shown', 'current: Shown | null'],
    [6, 'Store.first', 'first(all: Shown[]): Shown', 'first(all: Shown[]): Shown | null'],
    [
      7,
      'Store.maybe',
      'maybe(all: Shown[]) /* inferred: number */',
      'maybe(all: Shown[]) /* inferred: number | null */',
    ],
    [10, 'later', 'later = (name: string): string', 'later = (name: string): string | undefined'],
  ]);
});
