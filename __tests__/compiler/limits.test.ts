import { expect, test } from 'vitest';
import { expectRefusal } from '../support/refusal';
import { LOOSE, MIGRATED, Sandbox } from '../support/sandbox';

const concatenation = (terms: number): string =>
  `export const join = (part?: string) => part.trim()${' + "x"'.repeat(terms - 1)};\n`;

test('a 5 MB file and a concatenation of 2,000 terms are migrated', () => {
  const data = `export const rows = [\n${`  '${'lorem ipsum '.repeat(20)}',\n`.repeat(21_000)}];\n`;
  expect(data.length).toBeGreaterThan(5_000_000);
  const project = new Sandbox({ 'src/big.ts': data + LOOSE, 'src/deep.ts': concatenation(2_000) });
  expect(project.report()).toMatchObject({ status: 0, summary: { errorsBefore: 2, errorsAfter: 0 } });
  expect(project.read('src/big.ts') === data + MIGRATED).toBe(true);
});

test('ten thousand errors in one file are migrated', () => {
  const declarations = (text: string): string =>
    Array.from({ length: 10_000 }, (_, i) => text.replace('name', `name${i}`)).join('');
  const project = new Sandbox({ 'src/many.ts': declarations(LOOSE) });
  expect(project.strictify().status).toBe(0);
  expect(project.read('src/many.ts') === declarations(MIGRATED)).toBe(true);
});

test.each(
  [
    ['a long chain', concatenation(10_001), /huge\.ts nests more than 10,000 levels/],
    ['brackets that overflow the parser', `export default ${'['.repeat(500_000)}`, /huge\.ts nests more than/],
    ['a long file', `// ${'x'.repeat(32_000_000)}`, /huge\.ts has more than 32,000,000 characters/],
  ].map(([name, text, message]) => ({ name, text: text as string, message: message as RegExp })),
)('past the limits, $name is refused by name', ({ text, message }) => {
  const project = new Sandbox({ 'src/a.ts': LOOSE, 'src/huge.ts': text });
  expectRefusal(project, () => project.strictify(), message);
});
