import fs from 'node:fs';
import path from 'node:path';
import Ajv from 'ajv';
import { ts } from 'ts-morph';
import { expect, test } from 'vitest';
import { migrate } from '../../dist/engine/index.js';
import { declarationNamesIn } from '../../dist/engine/language/declaration-names';
import { settingsFor, withDefaults } from '../../dist/engine/settings/index.js';
import { readSettings } from '../../dist/engine/settings/file';
import { SETTING_KINDS } from '../../dist/engine/settings/kinds';
import { CART } from '../support/cart';
import { CHECKOUT, LOOSE, Sandbox, warningsOf } from '../support/sandbox';

const SETTINGS = 'strictify.config.json';
const cartWith = (settings: object): Sandbox =>
  new Sandbox({ 'src/cart.ts': CART, [SETTINGS]: `// Ours.\n${JSON.stringify(settings)}` });

test('groups the edits by cause, and predicts what overruling the largest costs', () => {
  const { causes, assertions, fixes } = cartWith({}).report('--dry-run');
  const caused = causes!.flatMap((cause) => cause.fixes);
  expect(new Set(caused).size).toBe(caused.length);
  expect(caused).toEqual(expect.arrayContaining(assertions));
  expect(causes).toMatchObject([
    { id: 'src/cart.ts#Cart.owner', decision: 'nullable', line: 2, hatches: 3 },
    {
      id: 'src/cart.ts#Cart.coupon',
      decision: 'nonNull',
      hatches: 1,
      otherChoice: { assertions: 1, otherHatches: -1 },
    },
  ]);
  expect(causes![0].otherChoice).toEqual({ assertions: -3, assertedNulls: 1, otherHatches: 0, isEstimate: true });
  expect(causes![0].fixes.map((index) => fixes[index].transform)).toContain('widen-type');
});

test('the terminal, Markdown and `why` name the cause', () => {
  const project = cartWith({});
  const cost = 'Kept non-null: 3 fewer assertions, 1 more `null!` (an estimate).';
  expect(project.strictify('--dry-run').stdout).toMatch(/\n\nCauses\n {2}These cover 100% of the 4 hatches/);
  expect(project.strictify('--dry-run', '--reporter', 'markdown').stdout).toContain(cost);
  expect(project.strictify('why', 'src/cart.ts:5').stdout).toContain('"nonNull": ["src/cart.ts#Cart.owner"]');
});

test('obeys both lists, and solves the rest around them', () => {
  const project = cartWith({
    nonNull: ['src/cart.ts#Cart.owner'],
    nullable: ['src/cart.ts#Cart.coupon', 'src/cart.ts#Cart.add(item)', 'src/cart.ts#Cart.count'],
  });
  const report = project.report('--force');
  expect(warningsOf(report)).not.toContain('obeyed');
  const text = project.read('src/cart.ts');
  for (const part of ["owner: string = ''", 'owner = null!', 'coupon?: string', 'coupon!.length', 'item!.length'])
    expect(text).toContain(part);
  expect(text).toContain('count: number | undefined = 0');
  expect(text).not.toContain('owner!');
  expect(project.tsc('--noEmit')).toBe('');
});

test('warns of a setting that matches nothing or cannot be obeyed', () => {
  const project = cartWith({
    nonNull: ['src/cart.ts#Cart.ownr', 'src/kart.ts#Cart.owner', 'src/more.ts#Options.size'],
    nullable: ['src/more.ts#all(rest)'],
    frozen: ['src/apu/**'],
  });
  project.write({
    'src/more.ts': 'export interface Options { size?: number }\nexport function all(...rest: string[]) {}\n',
  });
  const warnings = warningsOf(project.report('--dry-run'));
  expect(warnings.match(/matches nothing.* Did you mean "src\/cart.ts#Cart.owner"/g)).toHaveLength(2);
  expect(warnings).toContain('Options.size" in "nonNull" cannot be obeyed: its type admits null already');
  expect(warnings).toContain('all(rest)" in "nullable" cannot be obeyed: a wider type is not allowed');
  expect(warnings).toContain('"src/apu/**" in "frozen" matches nothing');
});

test('never edits a frozen file, and keeps the flag off while one has an error', async () => {
  const api = 'export interface User { name: string }\n';
  const project = new Sandbox({
    'src/api/user.ts': api,
    'src/api/broken.ts': LOOSE,
    'src/main.ts': "import { User } from './api/user';\nexport const user: User = { name: null };\n",
  });
  const report = await migrate({ cwd: project.root, frozen: ['src/api/**'] });
  expect([project.read('src/api/user.ts'), project.read('src/api/broken.ts')]).toEqual([api, LOOSE]);
  expect(project.read('src/main.ts')).toContain('name: null!');
  expect(report.summary).toMatchObject({ errorsAfter: 1, flagOn: false });
  expect(report.remaining[0].why).toContain('The settings freeze this file');
});

test('the file gives defaults, and the command line wins', () => {
  const project = cartWith({ propertyInit: false, guards: true });
  const transforms = (...args: string[]) => project.report('--dry-run', ...args).fixes.map((fix) => fix.transform);
  expect(transforms()).toSatisfy((used: string[]) => used.includes('guard') && !used.includes('definite-assignment'));
  expect(transforms('--property-init', '--guards=off')).toSatisfy(
    (used: string[]) => !used.includes('guard') && used.includes('definite-assignment'),
  );
});

test('a file above the config serves it, with paths from its own folder', () => {
  const project = new Sandbox({ [SETTINGS]: '{ "helper": "./lib/must#must", "frozen": ["app/gen"] }' });
  const settings = settingsFor(project.root, project.path('app/tsconfig.json'), [], {});
  expect(settings.frozen).toEqual([project.path('app/gen')]);
  expect(withDefaults({ guards: true }, settings)).toMatchObject({ helper: project.path('lib/must#must') });
  expect(withDefaults({}, settings)).not.toHaveProperty('helper');
});

test.each([
  ['{ "nonnull": [] }', 'There is no setting "nonnull". Did you mean "nonNull"?'],
  ['{ "frozen": "src" }', 'The setting "frozen" must be an array of strings.'],
  ['{\n"frozen": [', `${SETTINGS}:2 is not valid JSON`],
  ['[]', 'must hold an object'],
  ['{ "nullable": ["Cart.owner"] }', 'is not an id'],
  ['{ "nullable": ["a.ts#b"], "nonNull": ["a.ts#b"] }', 'is in both'],
])('refuses %s', (text, message) => {
  const project = new Sandbox({ [SETTINGS]: text });
  expect(() => settingsFor(project.root, project.path('tsconfig.json'), [], {})).toThrow(message);
});

test('the schema has the settings that are read', () => {
  const schema = JSON.parse(fs.readFileSync(path.join(CHECKOUT, 'strictify.schema.json'), 'utf8'));
  expect(Object.keys(schema.properties).sort()).toEqual(['$schema', ...Object.keys(SETTING_KINDS)].sort());
  const project = cartWith({ $schema: 'x', nonNull: ['src/cart.ts#Cart.owner'], guards: 'all' });
  const isValid = new Ajv().compile(schema);
  expect(isValid(readSettings(project.root, project.path(SETTINGS)).values)).toBe(true);
  expect(isValid({ nonNull: ['Cart.owner'] })).toBe(false);
});

test('spells the ids of parameters, results and parts', () => {
  const text = `class Cart {
    items: Item[]; byId: Map<string, Item>; pair: [A, B]; onSave: (id: string) => void;
    constructor(public owner: User, size: number) {}
    find(id: string): Item { const hit = 1; list.map((it) => 1); }
    find(id: number) {}
  }`;
  const names = declarationNamesIn(ts.createSourceFile('a.ts', text, ts.ScriptTarget.Latest, true));
  expect([...names.values()].join(' ').replaceAll('Cart.', '')).toBe(
    'items items[] byId byId<1> byId<2> pair pair[0] pair[1] onSave onSave() onSave(id) owner constructor(size) ' +
      'find() find(id) find.hit find.map() find.map(it) find()~2 find(id)~2',
  );
});
