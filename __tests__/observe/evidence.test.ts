import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { migrate } from '../../dist/engine/index.js';
import { CHECKOUT, warningsOf } from '../support/sandbox';
import { step } from '../support/steps';
import { CHECKS, importShop, SHOP } from './shop';
import { EVIDENCE, observe, runnable } from './support';

/** As `strictify observe` first wrote it for the shop. */
const STORED = fs.readFileSync(path.join(CHECKOUT, '__tests__/stored/evidence-1.json'));
const shop = (files = {}) =>
  runnable({ 'src/shop.ts': SHOP, 'src/main.ts': importShop('./shop') + CHECKS, [EVIDENCE]: STORED, ...files });

function migrated(main, ...args) {
  const project = runnable({ 'src/main.ts': `${main}export {};\n` });
  expect(observe(project).status).toBe(0);
  expect(project.report('--evidence', EVIDENCE, ...args).status).toBe(0);
  expect(project.tsc('--noEmit')).toBe('');
  return project.read('src/main.ts');
}

test('a null that was seen widens its slot, unless it led to a throw', () => {
  const project = shop();
  const { fixes, assertions, warnings } = project.report('--evidence', EVIDENCE);
  expect(project.read('src/shop.ts')).toBe(
    SHOP.replace('nickname: string', 'nickname: string | null')
      .replace('(item: string): number', '(item: string): number | undefined')
      .replaceAll("get('a')", "get('a')!"),
  );
  expect(project.tsc('--noEmit')).toBe('');
  expect(warnings.map(({ file }) => file)).not.toContain('src/shop.ts');
  expect(fixes[0].reason).toContain('seen null 14 times');
  expect(assertions.map((index) => fixes[index])).toMatchObject([
    { reason: expect.stringContaining('No observed run reached it.'), observed: { values: 0, nulls: 0 } },
    { reason: expect.stringContaining('held in 3,200 runs'), observed: { values: 3200, nulls: 0 } },
  ]);
});

test('shards add up, for the command, `why` and `migrate`', async () => {
  const project = shop({ 'shards/2.json': STORED });
  const why = project.strictify('why', 'src/shop.ts:3', '--evidence', EVIDENCE, '--evidence', 'shards/2.json');
  expect(why.stdout).toContain('seen null 28 times');
  const { fixes } = await migrate({ cwd: project.root, dryRun: true, evidence: [EVIDENCE, 'shards/2.json'] });
  expect(fixes[0].reason).toContain('seen null 28 times');
});

test('the settings outrank it, and can name it', () => {
  const settings = { evidence: [EVIDENCE], nonNull: ['src/shop.ts#Customer.nickname'] };
  const project = shop({ 'strictify.config.json': JSON.stringify(settings) });
  project.report();
  expect(project.read('src/shop.ts')).toMatch(/nickname: string;[^]*: number \| undefined/);
});

test('it outlasts edits to types and layout, and is dropped for code that has changed', () => {
  const edited = `// A new line.\n${SHOP}`
    .replace('this.prices[item]', 'this.prices[item.trim()]')
    .replace('String(customer.nickname)', 'String(\n(customer as Customer)!.nickname,\n)')
    .replace("'Hello '", '"Hello "');
  const project = shop({ 'src/shop.ts': edited, 'src/main.ts': '' });
  const report = project.report('--evidence', EVIDENCE);
  expect(project.read('src/shop.ts')).toMatch(/nickname: string \| null[^]*\(item: string\): number \{/);
  expect(warningsOf(report)).toContain('Evidence was dropped');
});

test('it serves every step', () => {
  const project = runnable({
    'src/lib/find.ts':
      'const known: Record<string, string> = {};\nexport const find = (id: string): string => known[id];\n',
    'src/app/user.ts': `import { find } from '../lib/find';
export const user: { name: string; title: string } = { name: find('a'), title: JSON.parse('null') };
`,
    'src/main.ts': "import { user } from './app/user';\nString([user.name, user.title]);\n",
  });
  observe(project);
  for (const paths of ['src/lib', 'src/app', 'src']) step(project, paths, '--evidence', EVIDENCE);
  expect(project.read('src/lib/find.ts')).toContain('): string | undefined =>');
  expect(project.read('src/app/user.ts')).toContain('{ name: string | undefined; title: string | null }');
  expect(project.tsc('--noEmit')).toBe('');
});

test('no assertion goes where a null passed', () => {
  const text = migrated(`const sizes = new Map<string, number>();
const later = (key: string) => Math.max(sizes.get(key), 1);
function keep(size: number) { return [size]; }
keep(Math.random() < 2 ? sizes.get('a') : 1);
later('b');
`);
  expect(text).toMatch(/@ts-expect-error.*\nconst later/);
  expect(text).toContain('keep(size: number | undefined)');
  expect(text).not.toMatch(/!| as /);
});

test('bad input is no evidence, however far it gets before the throw', () => {
  const code = `const note = (text: string) => void text;
function checked(name: string) { if (!name) throw new Error('no name'); return name; }
function inner(name: string) { return name.length; }
function outer(name: string) { return inner(name); }
function library(value: object) { return Object.keys(value); }
function calls(callback: () => void) { callback(); }
note('a');
for (const it of [checked, outer, library, calls] as any[]) try { it(null); } catch {}
`;
  expect(migrated(code)).toBe(`${code}export {};\n`);
});

test('a test in the code outranks never having seen a null', () => {
  const text = migrated(`class Cart {
  coupon: string;
  total() { return this.coupon === undefined ? 0 : 1; }
}
const cart = new Cart();
cart.coupon = 'a';
cart.total();
`);
  expect(text).toContain('coupon?: string');
});

test.each([
  [undefined, 'There is no file other.json'],
  ['{ "version": 1, "files": { "a.ts": { "k": { "1": [1] } } } }', 'is not an evidence file, or is damaged'],
  ['{ "version": 2 }', 'from a newer strictify'],
  ['{ "version": 1, "files": { "elsewhere.ts": {} } }', 'files that this project does not have'],
])('refuses %s', (text, message) => {
  const project = shop(text && { 'other.json': text });
  expect(project.strictify('--evidence', 'other.json')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  });
  expect(project.read('src/shop.ts')).toBe(SHOP);
});
