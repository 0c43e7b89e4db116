import ts from 'typescript';
import { beforeAll, describe, expect, test } from 'vitest';
import { generateModule } from '../support/generate';
import { compile, faultsUnder, isInsertionOnly, migrateFiles, OUTPUTS } from '../support/oracle';

const FIRST_SEED = Number(process.env.SEED ?? 1);
const MODULES = 60;

function yieldsNull(node) {
  if (ts.isConditionalExpression(node)) return yieldsNull(node.whenTrue) || yieldsNull(node.whenFalse);
  if (ts.isBinaryExpression(node)) return yieldsNull(node.right);
  return ts.isParenthesizedExpression(node) ? yieldsNull(node.expression) : /^(null|undefined)$/.test(node.getText());
}

/** Assertions on a literal null, and on a value that cannot be null. */
function falseAssertions({ program, source }, name) {
  const checker = program.getTypeChecker();
  const found = [];
  const visit = (node) => {
    if (ts.isNonNullExpression(node)) {
      const type = checker.getTypeAtLocation(node.expression);
      const isLiteral = yieldsNull(node.expression);
      if (isLiteral || type === type.getNonNullableType()) found.push(node.getText());
    }
    node.forEachChild(visit);
  };
  visit(source(name));
  return found;
}

describe.each([{}, { noImplicitAny: true, strictFunctionTypes: true }])('generated programs under %j', (settings) => {
  const first = FIRST_SEED + (settings.noImplicitAny ? MODULES : 0);
  const files = Object.fromEntries(
    Array.from({ length: MODULES }, (_, i) => [`seed${first + i}.ts`, generateModule(first + i)]),
  );
  const names = Object.keys(files);
  const eachFile = (faultsOf) =>
    expect(names.flatMap((name) => faultsOf(name).map((fault) => `${name}: ${fault}`))).toEqual([]);
  let run, before, after;

  beforeAll(async () => {
    run = await migrateFiles(files, settings);
    [before, after] = [compile(files, settings), compile(run.migrated, settings)];
  });

  test('are loose, and have strict errors', () => {
    eachFile(compile(files, settings, false).errors);
    expect(names.filter((name) => before.errors(name).length).length).toBeGreaterThan(MODULES * 0.9);
  });
  test('compile with the flag on', () => eachFile(after.errors));
  test('emit the same JavaScript', () =>
    eachFile((name) => (after.emitted(name) === before.emitted(name) ? [] : ['differs'])));
  test('assert no literal null, and nothing that cannot be null', () =>
    eachFile((name) => falseAssertions(after, name)));
  test('need no suppression', () => eachFile((name) => run.migrated[name].match(/@ts-.*\s+.*/g) ?? []));
  test('change by insertions alone', () =>
    eachFile((name) => (isInsertionOnly(files[name], run.migrated[name]) ? [] : ['rewritten'])));
  test('stay as they are on a second run', () => expect(run.again).toEqual(run.migrated));
});

test.each(OUTPUTS)('generated programs for %j compile, and emit the same JavaScript', async (output) => {
  const first = FIRST_SEED + 2 * MODULES + 15 * OUTPUTS.indexOf(output);
  const files = Array.from({ length: 15 }, (_, i) => [`seed${first + i}.ts`, generateModule(first + i)]);
  expect(await faultsUnder(output, Object.fromEntries(files))).toEqual([]);
});
