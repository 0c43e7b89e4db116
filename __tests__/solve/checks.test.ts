// What a migration costs is mostly how often, and how widely, it asks the project's own compiler.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { checkBothWays } from '../../dist/engine/compiler/doubtful.js';
import { createCancellation, cancel } from '../../dist/engine/base/cancellation.js';
import { Parser } from '../../dist/engine/draft/parser.js';
import { openProject } from '../../dist/engine/compiler/open.js';
import { solve } from '../../dist/engine/commands/pipeline.js';
import { takeStep } from '../../dist/engine/commands/step.js';
import { ProgressRecord } from '../../dist/engine/record/record.js';

async function open(files) {
  const cwd = fs.mkdtempSync(path.join(os.tmpdir(), 'strictify-checks-'));
  onTestFinished(() => fs.rmSync(cwd, { recursive: true }));
  const config = JSON.stringify({
    compilerOptions: {
      strict: false,
      strictFunctionTypes: true,
      target: 'es2022',
      lib: ['es2022'],
      types: [],
      jsx: 'preserve',
    },
  });
  for (const [name, text] of Object.entries({ ...files, 'tsconfig.json': config })) {
    fs.mkdirSync(path.dirname(path.join(cwd, name)), { recursive: true });
    fs.writeFileSync(path.join(cwd, name), text);
  }
  const project = await openProject({ cwd, configPath: path.join(cwd, 'tsconfig.json'), propertyInit: true });
  onTestFinished(() => project.compiler.close());
  return project;
}

/** `verified` has each plan that got a full check. */
async function solveNoting(files) {
  const project = await open(files);
  const verified = [];
  const solution = await solve(project, project.compiler, { whileVerifying: async (plan) => void verified.push(plan) });
  return { solution, verified };
}

const UNEDITED = { texts: new Map(), looseTexts: new Map() };

/** What a check with the flag off is asked for, after one with it on has found these errors. */
function askedLoosely(errors, request = UNEDITED) {
  const asked = [];
  checkBothWays(
    { check: ({ strict, files, around }) => (strict ? errors : (asked.push({ files, around }), [])) },
    request,
  );
  return asked;
}

test('only the statements with an error that may predate the flag are checked without it', () => {
  const possiblyNull = { file: 'possibly-null.ts', code: 18047 };
  const mismatches = [2322, 2345].map((code) => ({ file: 'mismatch.ts', code }));
  expect(askedLoosely([possiblyNull, ...mismatches])).toEqual([{ files: ['mismatch.ts'], around: mismatches }]);
  expect(askedLoosely([possiblyNull])).toEqual([]);
});

test('a file is checked whole where the two checks read other texts', () => {
  const request = { ...UNEDITED, texts: new Map([['a.ts', '']]) };
  expect(askedLoosely([{ file: 'a.ts', code: 2322 }], request)).toEqual([{ files: ['a.ts'], around: [] }]);
});

test('a check around an error skips the other statements, unless its class raises it', async () => {
  const { compiler } = await open({
    'a.ts': `export const first: string = 1;
export const second: string = 2;
class Base { size = 1; }
export class Heir extends Base { size = 'one'; }
`,
  });
  const request = { strict: false, texts: new Map() };
  const all = await compiler.check(request);
  expect(all.map(({ code }) => code)).toEqual([2322, 2322, 2416]);
  const [first, , override] = all;
  expect(await compiler.check({ ...request, around: [first] })).toEqual([first]);
  expect(await compiler.check({ ...request, around: [override] })).toEqual(all);
});

test.each([
  ["Type 'null' is not assignable to type 'string'.", false],
  ["Type 'Item | null | undefined' is not assignable to type 'Item | undefined'.", false],
  ["Argument of type 'string | undefined' is not assignable to parameter of type 'string'.", false],
  ["Type 'string | undefined' is not assignable to type 'number'.", true],
  ["Type 'nullable' is not assignable to type 'able'.", true],
  ["Type 'Item' is not assignable to type 'Item'. Two different types with this name exist.", true],
])('in a file that is only counted, a check without the flag is made for "%s": %s', (message, isChecked) => {
  const errors = [{ file: 'a.ts', code: 2322, message }];
  expect(askedLoosely(errors, { ...UNEDITED, counted: ['a.ts'] })).toHaveLength(Number(isChecked));
  expect(askedLoosely(errors, { ...UNEDITED, counted: ['b.ts'] })).toHaveLength(1);
});

const FAR = ['0.ts', '1.ts', '2.ts', '3.ts', '4.ts', '5.ts', '6.ts', '7.ts'];

test.each([
  ['the first has one', { file: '0.ts', code: 18047 }, ['near.ts', '0.ts'], FAR.slice(1)],
  ['a later one has', { file: '1.ts', code: 18047 }, ['near.ts', ...FAR.slice(0, 3)], FAR.slice(3)],
  ['only a needed file has', { file: 'near.ts', code: 18047 }, ['near.ts', ...FAR, 'all'], undefined],
  ['one may predate the flag', { file: '0.ts', code: 2322, message: '' }, ['near.ts', ...FAR, 'all'], undefined],
])('with no count wanted, far files are checked up to a sure strict error: %s', (_, error, asked, skipped) => {
  const requests = [];
  const check = ({ strict, files }) => {
    if (strict) requests.push(...(files ?? ['all']));
    return strict && (files?.includes(error.file) ?? true) ? [error] : [];
  };
  const found = checkBothWays({ check }, { ...UNEDITED, needed: ['near.ts'], counted: FAR });
  expect([found.strict, requests, found.skipped]).toEqual([[error], asked, skipped]);
});

test.each([false, true])('a step is the last only if no file was skipped (skipped: %s)', async (isCountPartial) => {
  const project = await open({ 'a.ts': 'export {};\n', 'b.ts': 'export {};\n' });
  const request = {
    record: new ProgressRecord(project.cwd, project.configPath, project.readFile),
    given: new Set(project.sourceFiles.slice(0, 1)),
    isMigrated: () => false,
    hasOtherSettings: () => false,
    reviewed: new Set(),
  };
  const { isLast } = await takeStep(project, request, async (...step) => ({
    ...(await solve(...step)),
    isCountPartial,
  }));
  expect(isLast).toBe(!isCountPartial);
});

test.each([
  ['the same text', UNEDITED, false],
  ['other texts', { ...UNEDITED, texts: new Map([['mixed.ts', '']]) }, true],
])('an unresolved name predates the flag, and is counted once where the checks read %s', (_, request, isMoved) => {
  const alone = { file: 'alone.ts', code: 2307 };
  const mixed = { file: 'mixed.ts', code: 2304 };
  const errors = [alone, { file: 'alone.ts', code: 18047 }, mixed, { file: 'mixed.ts', code: 2322 }];
  const { strict, certain, checked } = checkBothWays({ check: (check) => (check.strict ? errors : [mixed]) }, request);
  expect(strict).toEqual(errors);
  expect({ certain, checked }).toEqual(
    isMoved ? { certain: [alone], checked: [mixed] } : { certain: [alone, mixed], checked: [] },
  );
  expect(askedLoosely(errors, request).map(({ files }) => files)).toEqual([['mixed.ts']]);
});

test('an unresolved name is counted once in a file that its class has checked whole', async () => {
  const { solution } = await solveNoting({
    'a.ts': `class Base { size = 1; }
export class Heir extends Base { size = 'one'; }
export const name: string = missing;
`,
  });
  expect(solution.looseErrors.map(({ code }) => code).sort()).toEqual([2304, 2416]);
  expect(solution.errorsBefore).toEqual([]);
});

test('spreads and loops over one nullable type cost one full check, though the compiler reports one at a time', async () => {
  const user = (body) => `import { shelf } from './shelf';\n${body}\n`;
  const { solution, verified } = await solveNoting({
    'shelf.ts': 'export declare function shelf(): { books?: string[] };\n',
    'a.ts': user('export const a = [...shelf().books];'),
    'b.ts': user('export const b = [...shelf().books];'),
    'c.ts': user('export const c = Array.of(...shelf().books);'),
    'd.ts': user('// This needs no @ts-ignore.\nfor (const book of shelf().books) book.trim();'),
    'silenced.ts': user('// @ts-ignore\n\n// The compiler looks past this.\nexport const e = [...shelf().books];'),
  });
  expect([...solution.files.keys()].map((file) => path.basename(file))).toEqual(['a.ts', 'b.ts', 'c.ts', 'd.ts']);
  expect(solution.remaining).toEqual([]);
  expect(verified).toHaveLength(1);
});

test('so do array patterns', async () => {
  const user = (name) => `import { shelf } from './shelf';\nexport const [${name}] = shelf().books;\n`;
  const { solution, verified } = await solveNoting({
    'shelf.ts': 'export declare function shelf(): { books?: string[] };\n',
    ...Object.fromEntries(['a', 'b', 'c'].map((name) => [`${name}.ts`, user(name)])),
  });
  expect([...solution.files.keys()].map((file) => path.basename(file))).toEqual(['a.ts', 'b.ts', 'c.ts']);
  expect(verified).toHaveLength(1);
});

test('a null that an inferred result carries into other files costs no second full check', async () => {
  const user = "import { useTheme } from './hook';\nexport const { color } = useTheme();\n";
  const { solution, verified } = await solveNoting({
    'node_modules/context.d.ts': `export interface Context<T> { value: T }
export declare function createContext<T>(value: T): Context<T>;
export declare function useContext<T>(context: Context<T>): T;
`,
    'theme.ts': `import { createContext } from './node_modules/context';
export const Theme = createContext<{ color: string }>(undefined);
`,
    'hook.ts': `import { useContext } from './node_modules/context';
import { Theme } from './theme';
export const useTheme = () => useContext(Theme);
`,
    'a.ts': user,
    'b.ts': user,
  });
  expect(solution.fixes.map(({ site, transform }) => `${path.basename(site.file)} ${transform}`).sort()).toEqual([
    'hook.ts non-null-assertion',
    'theme.ts widen-type',
  ]);
  expect(verified).toHaveLength(1);
});

test('a type argument is followed through an import type in a declaration file', async () => {
  const { solution } = await solveNoting({
    'node_modules/store.d.ts': 'export type Stored<T> = [T, (value: T) => void];\n',
    'node_modules/preference.d.ts': `export declare const usePreference: <T>(initial: T) => import('./store').Stored<T>;\n`,
    'a.ts': `import { usePreference } from './node_modules/preference';
const [hidden] = usePreference([]);
export const isHidden = (name: string) => hidden.includes(name);
`,
  });
  expect(solution.fixes.map(({ transform, type }) => [transform, type?.text])).toEqual([['annotate-type', 'string[]']]);
});

test("a null is followed into the callback that is a component's child", async () => {
  const { solution } = await solveNoting({
    'node_modules/context.d.ts': `interface Component<P> { (props: P): any }
export interface Context<T> { Consumer: Component<{ children: (value: T) => any }> }
export declare function createContext<T>(value: T): Context<T>;
`,
    'a.tsx': `import { createContext } from './node_modules/context';
declare global { namespace JSX { interface ElementChildrenAttribute { children: object } } }
const Theme = createContext<{ color: string }>(undefined);
export const text = <Theme.Consumer>{({ color }) => color}</Theme.Consumer>;
export const border = <Theme.Consumer>{({ color }) => color}</Theme.Consumer>;
`,
  });
  expect(solution.fixes.map(({ transform }) => transform)).toEqual(['non-null-assertion']);
});

test('an override that an edit to its base breaks costs no second full check', async () => {
  const { solution, verified } = await solveNoting({
    'base.ts': `export class Base {
  show = (items = []) => items.length;
}
new Base().show(['a']);
`,
    'heir.ts': `import { Base } from './base';
export class Heir extends Base {
  show = (items = []) => items.length + 1;
}
`,
  });
  expect([...solution.files.keys()].map((file) => path.basename(file))).toEqual(['base.ts', 'heir.ts']);
  expect(verified).toHaveLength(1);
});

test('a reader of a stream whose contents are widened costs no second full check', async () => {
  const { solution, verified } = await solveNoting({
    'node_modules/streams.d.ts': `export declare class Stream<T> {
  constructor(first: T);
  pipe<R>(operator: (source: Stream<T>) => Stream<R>): Stream<R>;
  subscribe(next: (value: T) => void): void;
}
export declare function take<T>(count: number): (source: Stream<T>) => Stream<T>;
`,
    'store.ts': `import { Stream } from './node_modules/streams';
export const user = new Stream<{ name: string }>(null);
`,
    'once.ts': `import { take } from './node_modules/streams';
import { user } from './store';
export const first = user.pipe(take(1));
`,
    'greet.ts': `import { first } from './once';
first.subscribe((it) => it.name);
`,
  });
  expect([...solution.files.keys()].map((file) => path.basename(file)).sort()).toEqual(['greet.ts', 'store.ts']);
  expect(verified).toHaveLength(1);
});

test('a cast names its type by `typeof` only where that parses, and so causes no errors of its own', async () => {
  const user = (feed) => `import { feeds } from './node_modules/feeds';
export const watch = (options: { limits: { depth: number | undefined } }) => ${feed}.configure(options);
`;
  const project = await open({
    'node_modules/feeds.d.ts': `interface Settings { limits: { depth: number } }
interface Feed<T> { configure(settings: Settings): T }
export declare const feeds: { main: Feed<string>; named(name: string): Feed<string> };
export {};
`,
    'called.ts': user("feeds.named('a')"),
    'dotted.ts': user('(feeds /* all */).main'),
  });
  const counts = [];
  const onProgress = ({ stage, errors }) => stage === 'decide' && counts.push(errors);
  const { fixes } = await solve(project, project.compiler, { onProgress });
  expect(fixes.map(({ transform, type }) => type?.text ?? transform)).toEqual([
    'Parameters<typeof feeds.main.configure>[0]',
    'expect-error',
  ]);
  expect(Math.max(...counts)).toBe(2);
});

test('after many edits each compiler checks one run of the files, and one full check is enough', async () => {
  const names = Array.from({ length: 30 }, (_, n) => `${n + 10}.ts`);
  const text = 'export let name: string = null;\nexport const size = () => name.length;\n';
  const project = await open(Object.fromEntries(names.map((name) => [name, text])));
  const asked = [];
  const check = (request) => (
    asked.push(request.files?.map((file) => path.basename(file))),
    project.compiler.check(request)
  );
  const { files, remaining } = await solve(project, { ...project.compiler, check });
  expect([...files.values()].map(({ text }) => text)).toEqual(
    names.map(() => 'export let name: string | null = null;\nexport const size = () => name!.length;\n'),
  );
  expect(remaining).toEqual([]);
  expect(asked).toEqual([names.slice(13), names.slice(13), undefined]);
});

test('a step in a large project loads the files that it plans, and the global ones', async () => {
  const far = Array.from({ length: 220 }, (_, n) => [`far${n}.ts`, 'export const name: string = null;\n']);
  const opened = await open({
    ...Object.fromEntries(far),
    'global.d.ts': 'declare const title: string;\n',
    'lib.ts': 'export type Name = string;\n',
    'given.ts': "import type { Name } from './lib';\nexport const name: Name = null;\n",
    'user.ts': "import './given';\n",
  });
  const isGiven = (file) => file.endsWith('/given.ts');
  const { typesOnly, errorsOutOfScope } = await solve({ ...opened, isGiven, isInScope: isGiven }, opened.compiler);
  const loaded = typesOnly.program.getSourceFiles().map(({ fileName }) => fileName);
  const names = loaded.filter(opened.isSource).map((file) => path.basename(file));
  expect(names.sort()).toEqual(['given.ts', 'global.d.ts', 'lib.ts', 'user.ts']);
  expect(errorsOutOfScope).toHaveLength(220);
});

test('the plan that is analysed during the last check is the one that is reported', async () => {
  const { solution, verified } = await solveNoting({ 'a.ts': 'export const name: string = null;\n' });
  expect(verified).toHaveLength(1);
  expect(verified[0]).toBe(solution.typesOnly);
});

test('a cancelled check fails rather than give some of the errors, and the next one is whole', async () => {
  const { compiler } = await open({ 'a.ts': 'export const name: string = null;\n' });
  const cancellation = createCancellation();
  cancel(cancellation);
  const request = { strict: true, texts: new Map() };
  await expect(compiler.check({ ...request, cancellation })).rejects.toThrow('cancelled');
  expect(await compiler.check({ ...request, cancellation: createCancellation() })).toMatchObject([{ code: 2322 }]);
});

test('a file that was parsed early is taken only if its text still holds', () => {
  const parser = new Parser(undefined);
  const [kept] = ['/kept.ts', '/changed.ts'].map((file) => parser.parseEarly(file, 'let a;', 'source'));
  const parse = (file, text) => parser.parse(file, text, 'source', { languageVersion: 99 });
  expect(parse('/kept.ts', 'let a;')).toBe(kept);
  expect(parse('/changed.ts', 'let b;').text).toBe('let b;');
});

test('errors that stay beside an annotation cost the same few rounds, however many they are', async () => {
  const roundsFor = async (count) => {
    const stays = Array.from({ length: count }, () => 'row.then(({ owner: { name } }) => name);').join('\n');
    const source = `export function owners(row: Promise<{ owner?: { name: string } }>) {
      const ids = [];
      ids.push(1);
      ${stays}
      return ids;
    }`;
    const project = await open({ 'owners.ts': source });
    let rounds = 0;
    await solve(project, project.compiler, { onProgress: ({ round = 0 }) => (rounds = Math.max(rounds, round)) });
    return rounds;
  };
  expect(await roundsFor(6)).toBe(await roundsFor(1));
});

test('a flag that an error holds off at the end costs no second plan, and one check without it', async () => {
  const project = await open({
    'a.ts': 'import "./node_modules/legacy";\nexport let name: string = null;\nexport const older: string = 1;\n',
    'node_modules/legacy.ts': 'export const size: number = null;\n',
  });
  const request = {
    record: new ProgressRecord(project.cwd, project.configPath, project.readFile),
    given: new Set(project.sourceFiles),
    isMigrated: () => false,
    hasOtherSettings: () => false,
    reviewed: new Set(),
  };
  const asked = [];
  const check = (it) => (asked.push(it), project.compiler.check(it));
  const stages = [];
  const { isLast, solution } = await takeStep(
    { ...project, compiler: { ...project.compiler, check } },
    request,
    (...step) => solve(...step, { onProgress: ({ stage }) => stages.push(stage) }),
  );
  expect({ isLast, compilesLoose: solution.compilesLoose }).toEqual({ isLast: false, compilesLoose: true });
  expect(stages.filter((stage) => stage === 'diagnose')).toHaveLength(1);
  const coversSource = ({ files }) => !files || files.some((file) => file.endsWith('/a.ts'));
  expect(asked.filter((it) => !it.strict && coversSource(it))).toHaveLength(1);
});
