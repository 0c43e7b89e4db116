import { expect, test } from 'vitest';
import { compile, migrateFiles } from '../support/oracle';

test('a type that the file cannot name yet is imported as a type', async () => {
  const files = {
    'shapes.ts': 'export interface Shape { sides: number }\nexport const square = (): Shape => ({ sides: 4 });\n',
    'main.ts': "import { square } from './shapes'; // the only one\nexport const all = [];\nall.push(square());\n",
  };
  const { migrated } = await migrateFiles(files);
  expect(migrated['main.ts']).toBe(
    "import { square } from './shapes'; // the only one\nimport type { Shape } from './shapes';\nexport const all: Shape[] = [];\nall.push(square());\n",
  );
  expect(compile(migrated).emitted('main.ts')).toBe(compile(files).emitted('main.ts'));
});

test('errors that the project has with the flag off are counted and left', async () => {
  const { migrated, report } = await migrateFiles({
    'a.ts': 'export const n: number = "one";\nexport const s: string = null;\n',
  });
  expect(migrated['a.ts']).toBe('export const n: number = "one";\nexport const s: string | null = null;\n');
  expect(report.summary).toMatchObject({ errorsBefore: 1, errorsAfter: 0, looseErrors: 1 });
});

test('an older error in the declarations is left too, and does not hold the flag off', async () => {
  const text = 'export const Unnamed = class {\n  private size = 1;\n};\nexport let name: string = null;\n';
  const { report } = await migrateFiles({ 'a.ts': text }, { declaration: true });
  expect(report.summary).toMatchObject({ errorsBefore: 1, errorsAfter: 0, looseErrors: 1, flagOn: true });
});

test('an older error that the flag ends does not excuse a new one beside it', async () => {
  const { migrated, report } = await migrateFiles({
    'a.ts': `export function f(box: { day?: Date }, count: number, unseen: never) {
  return box.day === null ? (unseen = box.day) : (count = null);
}
`,
  });
  expect(compile(migrated).errors('a.ts')).toEqual([]);
  expect(report.summary).toMatchObject({ errorsBefore: 1, errorsAfter: 0 });
});

test('a null is mended in a call that an older error refuses too, and that error is left', async () => {
  const text = 'function pad(text: string, size: number) {}\npad(null, "wide");\n';
  const { migrated, report } = await migrateFiles({ 'a.ts': text });
  expect(migrated['a.ts']).toBe(text.replace('text: string', 'text: string | null'));
  expect(report.summary).toMatchObject({ errorsBefore: 1, errorsAfter: 0, looseErrors: 1 });
});

test('a widening keeps the chain from the null to the test', async () => {
  const text =
    'function find(): string {\n  return null;\n}\nconst found: string = find();\nexport const has = found !== null;\n';
  const { report } = await migrateFiles({ 'a.ts': text });
  const { chain } = report.fixes.find(({ line }) => line === 4);
  expect(chain.map(({ kind, line }) => `${kind} ${line}`)).toEqual(['literal 2', 'flow 2', 'flow 4', 'test 5']);
});

test('metadata that the flag alone changes is warned of', async () => {
  const text =
    'declare const Column: any;\nexport class Row {\n  @Column note: string | null = null;\n  @Column id: number;\n}\n';
  const { report } = await migrateFiles(
    { 'a.ts': text },
    { experimentalDecorators: true, emitDecoratorMetadata: true },
  );
  expect(report.warnings.filter(({ message }) => /metadata/.test(message))).toMatchObject([{ file: 'a.ts', line: 3 }]);
});
