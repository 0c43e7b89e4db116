import fs from 'node:fs';
import path from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { transforms } from '../../dist/transforms/index.js';
import { compile, faultsUnder, isInsertionOnly, migrateFiles, OUTPUTS } from '../support/oracle';

const root = path.join(import.meta.dirname, '../..');
const folder = path.join(root, '__testfixtures__');
/** A migration runs these only when asked, and their fixtures have tests of their own. */
const OPT_IN = ['guard', 'optional-call', 'nullish-coalescing', 'remove-assertion'];
const defaults = transforms.filter(({ name }) => !OPT_IN.includes(name));

/** A fixture's first line lists the errors that it has, and any compiler options: `// TS2322 {"noImplicitAny":true}`. */
const fixtures = defaults.flatMap(({ name: transform }) =>
  fs
    .readdirSync(path.join(folder, transform))
    .filter((file) => file.includes('.input.'))
    .map((file) => {
      const name = `${transform}/${file}`;
      const input = fs.readFileSync(path.join(folder, name), 'utf8');
      const [, codes, settings = '{}'] = /^\/\/ ((?:TS\d+ ?)+)(\{.*\})?/.exec(input);
      return { name, transform, input, settings, codes: codes.trim().split(' ') };
    }),
);

describe.each([...new Set(fixtures.map(({ settings }) => settings))])('fixtures under %s', (json) => {
  const settings = JSON.parse(json);
  const group = fixtures.filter((fixture) => fixture.settings === json);
  const inputs = Object.fromEntries(group.map(({ name, input }) => [name, input]));
  let run, loose, before, after;

  beforeAll(async () => {
    run = await migrateFiles(inputs, settings);
    [loose, before, after] = [
      compile(inputs, settings, false),
      compile(inputs, settings),
      compile(run.migrated, settings),
    ];
  });

  test.each(group)('$name', async ({ name, transform, input, codes }) => {
    const output = run.migrated[name];
    await expect(output).toMatchFileSnapshot(path.join(folder, name.replace('.input.', '.output.')));
    expect(loose.errors(name)).toEqual([]);
    expect(before.errors(name).map((error) => error.split(' ')[0])).toEqual(expect.arrayContaining(codes));
    expect(after.errors(name)).toEqual([]);
    expect(after.emitted(name)).toBe(before.emitted(name));
    expect(isInsertionOnly(input, output)).toBe(transform !== 'remove-suppression');
    expect(run.again[name]).toBe(output);
    expect(run.report.fixes.filter(({ file }) => file === name).map((fix) => fix.transform)).toContain(transform);
  });
});

// What a `!` or a cast does to the JavaScript depends on what the compiler has to lower around it.
describe.each(OUTPUTS)('fixtures for %j', (output) => {
  test.each(['{}', '{"strictFunctionTypes":true}'])('compile under %s, and emit the same JavaScript', async (json) => {
    const group = fixtures.filter(
      ({ settings, input }) => settings === json && !(output.target === 'es5' && /#\w/.test(input)),
    );
    const inputs = Object.fromEntries(group.map(({ name, input }) => [name, input]));
    expect(await faultsUnder({ ...output, ...JSON.parse(json) }, inputs)).toEqual([]);
  });
});

/** The errors that reach a transform through a decision, and so are not among its own codes. */
const DECIDED = {
  'widen-type': [2322, 2344, 2345, 2352, 2366, 2394, 2411, 2416, 2420, 2430, 2454, 2769, 2774],
  'optional-property': [2564, 2790],
  'annotate-type': [2339, 2345],
  'constrain-generic': [2345, 2769],
  'non-null-assertion': [
    2322, 2339, 2345, 2464, 2488, 2531, 2532, 2533, 2538, 2721, 2722, 2723, 2769, 18047, 18048, 18049,
  ],
  'precise-cast': [2345, 2769],
};

test.each(defaults)('$name has a fixture for each code that it answers', ({ name, codes: own = [] }) => {
  const codes = [...own, ...(DECIDED[name] ?? [])];
  const covered = fixtures.filter(({ transform }) => transform === name).flatMap((fixture) => fixture.codes);
  expect(codes.filter((code) => !covered.includes(`TS${code}`))).toEqual([]);
});

test('every input has an output', () => {
  expect(fixtures.filter(({ name }) => !fs.existsSync(path.join(folder, name.replace('.input.', '.output.'))))).toEqual(
    [],
  );
});

test('one name links each transform to its file, its fixtures and its row in the docs', () => {
  const names = transforms.map(({ name }) => name).sort();
  const files = fs
    .readdirSync(path.join(root, 'transforms'))
    .filter((file) => /^import '.\/support\/preload';[^]*export default standalone/m.test(readIfFile(file)));
  const rows = [...fs.readFileSync(path.join(root, 'docs/transforms.md'), 'utf8').matchAll(/^\| `([a-z-]+)` \|/gm)];
  expect(files.map((file) => file.replace(/\.ts$/, '')).sort()).toEqual(names);
  expect(fs.readdirSync(folder).sort()).toEqual(names);
  expect(rows.map(([, name]) => name).sort()).toEqual(names);
});

const readIfFile = (file) => (file.endsWith('.ts') ? fs.readFileSync(path.join(root, 'transforms', file), 'utf8') : '');
