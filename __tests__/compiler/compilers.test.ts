import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { toolFolder } from '../tools/installed';
import { expectRefusal } from '../support/refusal';
import { CHECKOUT, CLI, config, LOOSE, MIGRATED, run, Sandbox, warningsOf } from '../support/sandbox';

const compilerOf = (version: string): string =>
  version === '6.0' ? path.join(CHECKOUT, 'node_modules/typescript') : toolFolder(`typescript-${version}`);

test.each(['4.7', '5.9', '6.0', '7.0', '7.1'])('the example migrates under TypeScript %s', (version) => {
  const project = new Sandbox({}, { compiler: compilerOf(version) });
  for (const name of ['src', 'tsconfig.json', 'package.json']) {
    fs.cpSync(path.join(CHECKOUT, 'examples/lending-library', name), project.path(name), { recursive: true });
  }
  expect(project.tsc()).toBe('');
  const emitted = project.snapshot('dist');
  const errors = project.strictErrors().match(/error TS/g)!.length;

  expect(project.commit().report('./src')).toMatchObject({
    status: 0,
    summary: { errorsBefore: errors, errorsAfter: 0, looseErrors: 0, flagOn: true },
    projects: [{ compilerVersion: expect.stringContaining(`${version}.`) }],
    warnings: [],
  });
  expect(project.tsc()).toBe('');
  expect(project.snapshot('dist')).toEqual(emitted);
});

test.each(['7.0', '7.1'])(
  'TypeScript %s gives true positions whatever the encoding, `pretty` and the locale',
  (version) => {
    const saved = (text: string) => ({
      'src/legacy.ts': Buffer.from(`/* caf\xe9 */ ${text}`, 'latin1'),
      'src/wide.ts': Buffer.from(`\ufeff/* 😀 漢 */ ${text}`, 'utf16le'),
    });
    const tsconfig = config({ pretty: true, incremental: true });
    const project = new Sandbox({ ...saved(LOOSE), 'tsconfig.json': tsconfig }, { compiler: compilerOf(version) });
    const before = project.snapshot();
    const inGerman = (...args: string[]) =>
      run(process.execPath, [CLI, ...args], project.root, { LC_ALL: 'de_DE.UTF-8' });

    expect(inGerman('--dry-run')).toMatchObject({ status: 0, stderr: '' });
    expect(project.snapshot()).toEqual(before);
    expect(inGerman().status).toBe(0);
    expect(project.snapshot('src')).toEqual(new Sandbox(saved(MIGRATED)).snapshot('src'));
  },
);

test.each(['4.7', '5.9'])(
  'a call that fits no overload is mended inside another call, under TypeScript %s',
  (version) => {
    const source = (seed: string) => `type Step<T, R> = (source: T[]) => R[];
declare function fold<T, R>(step: (sum: R, item: T) => R, seed: R): Step<T, R>;
declare function fold<T>(step: (sum: T, item: T) => T, seed?: T): Step<T, T>;
declare function chain<A, B>(first: (a: A) => B): (a: A) => B;
export function total<T, R>(step: (sum: T | R, item: T) => T | R, seed?: T | R): Step<T, T | R> {
  return chain(fold(step, ${seed}));
}
`;
    const files = { 'src/a.ts': source('seed'), 'tsconfig.json': config({ strictFunctionTypes: true }) };
    const project = new Sandbox(files, { compiler: compilerOf(version) });
    expect(project.strictify().status).toBe(0);
    expect(project.read('src/a.ts')).toBe(source('seed!'));
  },
);

test('a list that is given literals gets a type under TypeScript 4, which reports each part of them', () => {
  const source = (rows: string, pairs: string) => `export class Log {
  rows${rows} = [];
  pairs${pairs} = [];
  add(line: number) {
    this.rows.push({ text: 'a', at: { line } });
    this.pairs.push([line, line]);
  }
}
`;
  const files = { 'src/a.ts': source('', ''), 'tsconfig.json': config({}) };
  const project = new Sandbox(files, { compiler: compilerOf('4.7') });
  expect(project.strictify().status).toBe(0);
  expect(project.read('src/a.ts')).toBe(source(': { text: string; at: { line: number } }[]', ': number[][]'));
});

test('what comes out of a map or a set has its type under the libs of TypeScript before 5.6', () => {
  const source = (names: string, result: string) => `export function namesIn(users: Map<number, { name: string }>) {
  const names${names} = [];
  for (const user of users.values()) names.push(user.name);
  return names;
}
export const listOf = (mails: Set<string | undefined>): ${result} => [...mails];
`;
  const files = { 'src/a.ts': source('', 'string[]'), 'tsconfig.json': config({ target: 'es2020', lib: ['es2020'] }) };
  const project = new Sandbox(files, { compiler: compilerOf('4.7') });
  expect(project.strictify().status).toBe(0);
  expect(project.read('src/a.ts')).toBe(source(': string[]', '(string | undefined)[]'));
});

test('an untyped variable that is tested gets a type with its undefined under TypeScript 4', () => {
  const source = (type: string, bang: string) => `export function last(names: string[]) {
  let found${type};
  for (let i = 0; i < names.length; i++) if (!found || names[i]) found = names[i];
  return found${bang}.length;
}
`;
  const files = { 'src/a.ts': source('', ''), 'tsconfig.json': config({ noImplicitAny: true }) };
  const project = new Sandbox(files, { compiler: compilerOf('4.7') });
  expect(project.strictify().status).toBe(0);
  expect(project.read('src/a.ts')).toBe(source(': string | undefined', '!'));
});

test('a null is asserted where only the project’s compiler knows the type that refuses it', () => {
  const source = (bang: string) => `import { Shapes } from 'geometry';
export const area = (width?: number) => Shapes.area({ width${bang && ': width!'} }, 'cm');
export class Frame {
  label: string${bang && ' | null'} = null;
}
Shapes.keep(new Frame()).label = null;
`;
  const project = new Sandbox(
    {
      'node_modules/geometry/package.json': JSON.stringify({
        types: 'index.d.ts',
        typesVersions: { '<5': { 'index.d.ts': ['old.d.ts'] } },
      }),
      'node_modules/geometry/index.d.ts': 'export const Shapes: any;\n',
      'node_modules/geometry/old.d.ts':
        'export const Shapes: { area(box: { width: number }, unit: string): number; keep<T>(it: T): T };\n',
      'src/a.ts': source(''),
      'tsconfig.json': config({}),
    },
    { compiler: compilerOf('4.7') },
  );
  expect(project.strictify().status).toBe(0);
  expect(project.read('src/a.ts')).toBe(source('!'));
});

test.each([
  ['4.7', '!: string', ''],
  ['5.9', '', '!'],
])('an untyped variable is asserted only where TypeScript %s keeps its type under a `!`', (version, type, bang) => {
  const source = (type: string, bang: string) => `export function label(isOn: boolean) {
  let text${type};
  if (isOn) text = 'on';
  return text${bang}.length;
}
`;
  const files = { 'src/a.ts': source('', ''), 'tsconfig.json': config({ noImplicitAny: true }) };
  const project = new Sandbox(files, { compiler: compilerOf(version) });
  expect(project.strictify().status).toBe(0);
  expect(project.read('src/a.ts')).toBe(source(type, bang));
});

test.each([
  ['4.7', ' as string[]', '!'],
  ['5.9', '', ''],
])('a test in a callback drops nulls only where TypeScript %s infers a predicate from it', (version, cast, bang) => {
  const source = (cast: string, bang: string) => `function isSet(name: string | null) {
  return name !== null;
}
export const present = (names: Array<string | null>): string[] => names.filter((name) => name !== null)${cast};
export const size = (name: string | null) => (isSet(name) ? name${bang}.length : 0);
export const later = (name: string | null) => name !== null && (() => name.length);
export function aliased(name: string | null) {
  const isThere = name !== null;
  return isThere && name.length;
}
`;
  const project = new Sandbox({ 'src/a.ts': source('', '') }, { compiler: compilerOf(version) });
  expect(project.strictify().status).toBe(0);
  expect(project.read('src/a.ts')).toBe(source(cast, bang));
});

test.each([
  ['4.7', '!'],
  ['5.9', ''],
])('a test of an element narrows it only where TypeScript %s lets a key be a variable', (version, bang) => {
  const source = (bang: string) => `type Rules = { sync?: { names?: string[] }; async?: { names?: string[] } };
export const keysOf = (rules: Rules, kind: keyof Rules) => (rules[kind] ? Object.keys(rules[kind]${bang}) : []);
export const namesOf = (rules: Rules, kind: keyof Rules) =>
  rules[kind] && rules[kind]${bang}.names ? [...rules[kind]${bang}.names${bang}] : [];
const SYNC = 'sync';
export const syncKeys = (rules: Rules) => (rules[SYNC] ? Object.keys(rules[SYNC]) : []);
`;
  const files = { 'src/a.ts': source(''), 'tsconfig.json': config({ lib: ['es2020'] }) };
  const project = new Sandbox(files, { compiler: compilerOf(version) });
  expect(project.strictify().status).toBe(0);
  expect(project.read('src/a.ts')).toBe(source(bang));
});

test.each([
  ['4.7', true],
  ['5.9', true],
  ['6.0', false],
])('a result whose target may be undefined is given its type only if TypeScript %s needs that', (version, isNeeded) => {
  const source = (
    nulls: string,
    argument: string,
    cast: string,
  ) => `declare function find<E extends Element = Element>(selector: string): E | null;
declare function pick<K, E extends Element = Element>(key: K): E | null;
export const view: { input?: HTMLInputElement${nulls} } = {};
export function open(root?: Element) {
  view.input = root ? find${argument}('a') : undefined;
  view.input = pick('b')${cast};
  return view.input ? view.input.value : '';
}
`;
  const files = { 'src/a.ts': source('', '', ''), 'tsconfig.json': config({ lib: ['es2020', 'dom'] }) };
  const project = new Sandbox(files, { compiler: compilerOf(version) });
  expect(project.strictify().status).toBe(0);
  const [argument, cast] = isNeeded ? ['<HTMLInputElement>', ' as HTMLInputElement | null'] : ['', ''];
  expect(project.read('src/a.ts')).toBe(source(' | null', argument, cast));
});

test('TypeScript 7 has the last word on the config', () => {
  const files = { 'src/a.ts': LOOSE, 'tsconfig.json': config({ strcit: true }) };
  const project = new Sandbox(files, { compiler: compilerOf('7.1') });
  expectRefusal(project, () => project.strictify(), /Unknown compiler option 'strcit'/);
});

test.each([
  ['5.9', 0],
  ['6.0', 1],
  ['7.1', 1],
])('without "strict" in the config, TypeScript %s decides what it defaults to', (version, looseErrors) => {
  const files = {
    'src/a.ts': `${LOOSE}export const echo = (value) => value;\n`,
    'tsconfig.json': config({ strict: undefined, strictNullChecks: false }),
  };
  const project = new Sandbox(files, { compiler: compilerOf(version) });
  expect(project.report()).toMatchObject({ status: 0, summary: { errorsBefore: 1, looseErrors } });
});

const DROPPED_SETTINGS = {
  'tsconfig.json': JSON.stringify({
    compilerOptions: {
      target: 'es5',
      lib: ['es5'],
      moduleResolution: 'node',
      noImplicitAny: true,
      suppressImplicitAnyIndexErrors: true,
      importsNotUsedAsValues: 'error',
    },
  }),
  // Before TypeScript 6, every package in @types is seen without being named.
  'node_modules/@types/host/index.d.ts': 'declare function hostName(): string | null;\n',
  'src/a.ts': 'export const pick = (key: string) => ({ a: 1 })[key];\nexport const size = hostName().length;\n',
};

test.each([
  ['4.7', compilerOf('4.7'), /^$/],
  ['4.6, which is too old', compilerOf('4.6'), /4\.6\.\d+ is older than 4\.7, so the bundled/],
  ['none', '', /no TypeScript installed, so the bundled/],
])('settings that TypeScript 6 has dropped do no harm with compiler %s', (_, compiler, warning) => {
  const project = new Sandbox(DROPPED_SETTINGS, { compiler }).commit();
  const report = project.report();
  expect(report).toMatchObject({ status: 0, summary: { errorsBefore: 1, looseErrors: 0 } });
  expect(warningsOf(report)).toMatch(warning);
  expect(project.read('src/a.ts')).toContain('hostName()!.length');
});

test("a setting that the project's compiler objects to is named, and does not stop the run", () => {
  const project = new Sandbox({ 'src/a.ts': LOOSE, 'tsconfig.json': config({ target: 'es5' }) });
  expect(warningsOf(project.report())).toMatch(/objects to the config:\n.*ES5/);
  expect(project.read('src/a.ts')).toBe(MIGRATED);
});

// Each `wrong` is an error with the flag off too, in a place that only some part of the compiler's walk reaches.
const HALF_BROKEN = `declare const wrong: number;
declare function each(visit: (item: string) => string): void;
export class Shelf {
  label: string = wrong;
  find = (): string => wrong;
  sort(order: string = wrong): void {
    switch (order) {
      case 'a':
        each((item) => {
          const copy: number = item;
          return wrong + copy;
        });
    }
  }
}
export namespace Stock {
  export const count = function (): void {
    if (wrong) each(() => wrong);
  };
}
export const clerk = {
  greet(): string {
    return wrong;
  },
};
export const title: string = null;
`;

test.each(['4.7', '5.9', '7.1'])('TypeScript %s tells the errors that predate the flag from the others', (version) => {
  const files = { 'src/a.ts': HALF_BROKEN, 'tsconfig.json': config({ noUnusedLocals: true }) };
  const project = new Sandbox(files, { compiler: compilerOf(version) });
  const looseErrors = project.tsc().match(/error TS/g)!.length;
  expect(looseErrors).toBe(7);
  expect(project.report()).toMatchObject({ status: 0, summary: { errorsBefore: 1, errorsAfter: 0, looseErrors } });
  expect(project.read('src/a.ts')).toBe(HALF_BROKEN.replace('string = null', 'string | null = null'));
});

test.each([
  ['4.7', '', ' | null'],
  ['5.9', ': string | null', ''],
])('a getter gets a type of its own only where TypeScript %s lets it be wider than its setter', (version, ...types) => {
  const source = (getter = '', setter = '') => `export class Field {
  private text = '';
  get value()${getter} { return this.text ? this.text : null; }
  set value(value: string${setter}) { this.text = value || ''; }
}
`;
  const project = new Sandbox({ 'src/a.ts': source(), 'tsconfig.json': config() }, { compiler: compilerOf(version) });
  expect(project.strictify().status).toBe(0);
  expect(project.read('src/a.ts')).toBe(source(...types));
});
