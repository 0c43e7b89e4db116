import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import type { Report } from '../../dist/engine/index.js';
import { CHECKOUT, config, Sandbox } from '../support/sandbox';
import { load, observe } from '../support/execute';

const VALUES = [null, undefined, 0, NaN, '', false, 'a', 7, true, ['x'], { name: 'Ada', age: 36, inner: { size: 1 } }];
const fits: Record<string, (value: unknown) => boolean> = {
  list: Array.isArray,
  text: (value) => typeof value === 'string',
  count: (value) => typeof value === 'number',
  flag: (value) => typeof value === 'boolean',
};

/** Migrates a transform's fixtures as one project. */
function migrate(transform: string, ...flags: string[]) {
  const folder = path.join(CHECKOUT, '__testfixtures__', transform);
  const cases = fs.readdirSync(folder).flatMap((name) => /^(.+)\.input\.ts$/.exec(name)?.[1] ?? []);
  const before = Object.fromEntries(
    cases.map((name) => [`src/${name}.ts`, fs.readFileSync(path.join(folder, `${name}.input.ts`), 'utf8')]),
  );
  const settings = { lib: ['es2021'], target: 'es2021', strictBindCallApply: true };
  const project = new Sandbox({ ...before, 'tsconfig.json': config(settings) });
  const report = project.report(...flags);
  expect(report.summary.errorsAfter).toBe(0);
  expect(project.strictErrors()).toBe('');
  const after = project.snapshot('src');

  return {
    report,
    after,
    async expectOutputs(suffix: string) {
      for (const name of cases)
        await expect(after[`src/${name}.ts`]).toMatchFileSnapshot(path.join(folder, `${name}.${suffix}.ts`));
    },
    /** What each function does now, for the values on which its result or its side effects differ. */
    differences() {
      const found: Record<string, unknown> = {};
      for (const file of Object.keys(before)) {
        const [old, migrated] = [load(before, file), load(after, file)];
        for (const name of Object.keys(old)) {
          // `??` relies on the declared type, which the first parameter's name tells. A guard must not.
          const parameter = /\((\w+)/.exec(String(old[name]))![1];
          const isTyped = (value: unknown) =>
            transform !== 'nullish-coalescing' || value == null || fits[parameter](value);
          for (const value of VALUES.filter(isTyped)) {
            const [was, is] = [old, migrated].map((module) => observe(module[name], value));
            if (JSON.stringify(was) !== JSON.stringify(is)) found[`${name}(${value})`] = is.threw ?? is.result;
          }
        }
      }
      return found;
    },
  };
}

const changedLines = ({ fixes }: Report): string[] =>
  fixes
    .filter((fix) => fix.changesBehaviour)
    .map(({ preview }) =>
      preview
        .at(-1)!
        .parts.map(({ text }) => text)
        .join(''),
    );

test('--guards keeps every result and the order of side effects', async () => {
  const { report, expectOutputs, differences } = migrate('guard', '--guards', './src');
  await expectOutputs('output');
  expect(differences()).toEqual({});
  expect(changedLines(report)).toEqual([]);
  const kept = report.fixes.filter(({ transform }) => transform === 'non-null-assertion');
  expect(kept.length).toBeGreaterThan(0);
  for (const { reason } of kept) expect(reason).toContain('The `!` stays: ');
});

test('--guards=all differs only on null, and says where', async () => {
  const { report, after, expectOutputs, differences } = migrate('guard', './src', '--guards=all');
  await expectOutputs('all');
  const found = differences();
  expect(found).toMatchObject({ 'passedOn(null)': 'TypeError', 'passedOn(undefined)': 'TypeError' });
  expect(new Set(Object.values(found))).toEqual(new Set(['TypeError']));
  const names = new Set(Object.keys(found).map((call) => call.split('(')[0]));
  expect(names).toEqual(new Set(['argumentFirst', 'valueFirst', 'passedOn']));
  expect(changedLines(report)).toHaveLength(3);

  const { nonNullable } = load(after, 'src/non-nullable.ts');
  for (const value of [0, '', false, NaN]) expect(observe(nonNullable, value).result).toBe(value);
  for (const value of [null, undefined])
    expect(() => nonNullable(value, Number)).toThrow(new TypeError('Input cannot be null or undefined.'));
});

test('--optional-calls skips a missing callback, and nothing else', async () => {
  const { report, expectOutputs, differences } = migrate('optional-call', '--optional-calls');
  await expectOutputs('output');
  const missing = [null, undefined, 0, NaN, '', false];
  const calls = ['statement', 'method'].flatMap((name) => missing.map((value) => [`${name}(${value})`, 'done']));
  expect(differences()).toEqual(Object.fromEntries(calls));
  expect(changedLines(report)).toHaveLength(3);
});

test('--nullish keeps every result', async () => {
  const { report, expectOutputs, differences } = migrate('nullish-coalescing', '--nullish', './src');
  await expectOutputs('output');
  expect(differences()).toEqual({});
  expect(changedLines(report)).toEqual([]);
});

test('--nullish=all keeps falsy values, and lists each site', async () => {
  const { report, expectOutputs, differences } = migrate('nullish-coalescing', '--nullish=all');
  await expectOutputs('all');
  expect(differences()).toEqual({
    'zero(NaN)': NaN,
    'count(0)': 0,
    'count(NaN)': NaN,
    'text()': '',
    'flag(false)': false,
    'iterable()': '',
  });
  const names = changedLines(report).map((line) => /const (\w+)/.exec(line)![1]);
  expect(names).toEqual(['zero', 'count', 'text', 'flag', 'iterable']);
});
