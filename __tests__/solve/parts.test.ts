import { expect, test } from 'vitest';
import { Network } from '../../dist/engine/decide/min-cut.js';
import { EditedText } from '../../dist/engine/model/edits.js';
import { compile, migrateFiles } from '../support/oracle';

test('the minimum cut is the cheapest, and of equals the one nearest the source', () => {
  const network = new Network();
  const [a, b, c, d] = [1, 2, 3, 4].map(() => network.addNode());
  for (const [from, to, capacity] of [
    [network.source, a, 9],
    [a, b, 2],
    [b, c, 2],
    [c, network.sink, 5],
    [a, d, 4],
    [d, network.sink, 1],
  ]) {
    network.addArc(from, to, capacity);
  }
  const side = network.minimumCut();
  expect([a, b, c, d].map((node) => side[node])).toEqual([true, false, false, true]);
});

test('the minimum cut costs what the cheapest of all cuts does', () => {
  let seed = 1;
  const below = (limit) => (seed = (seed * 48271) % 2147483647) % limit;
  for (let trial = 0; trial < 200; trial++) {
    const network = new Network();
    const inner = Array.from({ length: 6 }, () => network.addNode());
    const arcs = Array.from({ length: 20 }, () => [below(8), below(8), below(10)]);
    for (const arc of arcs) network.addArc(...arc);
    const cost = (isSourceSide) =>
      arcs.reduce((sum, [from, to, capacity]) => sum + (isSourceSide(from) && !isSourceSide(to) ? capacity : 0), 0);
    const costs = Array.from({ length: 2 ** inner.length }, (_, bits) =>
      cost((node) => node === network.source || (inner.includes(node) && (bits >> inner.indexOf(node)) & 1)),
    );
    const side = network.minimumCut();
    expect([side[network.source], side[network.sink]]).toEqual([true, false]);
    expect(cost((node) => side[node])).toBe(Math.min(...costs));
  }
});

test('edits nest by their ranges, and positions map both ways', () => {
  const edited = new EditedText('f(a.b)', [
    { start: 2, end: 5, where: 'after', text: ' as T)', layer: 2 },
    { start: 2, end: 5, where: 'before', text: '(', layer: 2 },
    { start: 2, end: 5, where: 'after', text: '!', layer: 1 },
    { start: 2, end: 3, where: 'after', text: '!' },
  ]);
  expect(edited.text).toBe('f((a!.b! as T))');
  expect(edited.toEdited(4)).toBe(6);
  expect([6, 10, 14].map((position) => edited.toOriginal(position))).toEqual([4, 5, 5]);
});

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
