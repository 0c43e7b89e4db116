import { ts } from 'ts-morph';
import { accessEndingIn, innermost } from '../../language/syntax';
import { descendants, type MigratedCode } from './migrated-code';
import { alwaysLeadsTo, isAssignment, isExit, isTested, pathOf, subjectOf, throwsOnNull } from './null-handling';
import type { Suspect } from './suspect';

/** `if (user) greet(user); user.save();`: the author expects null, and lets it through to a use that throws. */
export function inconsistentChecks(code: MigratedCode): Suspect[] {
  const assertions = code.all<ts.NonNullExpression>(ts.SyntaxKind.NonNullExpression);
  return assertions.flatMap((use): Suspect[] => {
    const path = pathOf(use);
    const test =
      path && throwsOnNull(use) && code.isInserted(use) && testThatFallsThrough(path, use, code.nodesBefore(use));
    // Many write `?.` from habit, so it takes a declared `?` or null to back it.
    if (!test || (ts.isOptionalChain(test.parent) && code.wasWidened(test))) return [];
    const value = code.quote(use.expression);
    return [
      {
        rule: 'inconsistent-check',
        // As often it is the test that is needless.
        confidence: 'low',
        site: code.siteOf(use),
        message: `${value} is tested just before, but used here whatever the test found.`,
        chain: [
          code.step('test', test, `the code allows for ${value} being missing`),
          code.step('use', use, 'it is used with no test, which throws'),
        ],
      },
    ];
  });
}

/** The nearest earlier test of the path, if a null that it meets goes on to the use and nothing may replace it. */
function testThatFallsThrough(path: string, use: ts.Node, before: ts.Node[]): ts.Node | undefined {
  const test = before.find((node) => isRead(node, path) && isTested(node));
  const statement = ts.findAncestor(test, ts.isStatement);
  if (!test || !statement || !alwaysLeadsTo(test, use)) return undefined;
  const between = before.filter((node) => node.pos >= statement.pos);
  // A test whose answer is kept in a variable may decide any later exit.
  const mayDependOnTest = (exit: ts.Node): boolean => exit.pos < statement.end || !ts.isIfStatement(statement);
  const intervenes = (node: ts.Node): boolean =>
    mayAssign(node, path) || (isExit(node) && mayDependOnTest(node)) || mayThrowOnFailure(node, test);
  const throwsFirst = (node: ts.Node): boolean => isRead(node, path) && throwsOnNull(node) && alwaysLeadsTo(use, node);
  return between.some(intervenes) || before.some(throwsFirst) ? undefined : test;
}

const isRead = (node: ts.Node, path: string): boolean =>
  innermost(node) === node && !accessEndingIn(node) && pathOf(node) === path;

function mayAssign(node: ts.Node, path: string): boolean {
  const covers = (target: ts.Node): boolean => `${path}.`.startsWith(`${pathOf(target)}.`);
  if (isAssignment(node)) return pathOf(node.left) ? covers(node.left) : descendants(node.left).some(covers);
  if (ts.isVariableDeclaration(node) || ts.isBindingElement(node)) return covers(node.name);
  if (!ts.isCallExpression(node)) return false;
  // A method of the owner, or a function that is given the owner, may fill the member in.
  const callee = innermost(node.expression);
  const given = [...(ts.isPropertyAccessExpression(callee) ? [callee.expression] : []), ...node.arguments];
  return given.some((value) => path.startsWith(`${pathOf(value)}.`));
}

/** A call made for its effect that may not return when the value is missing: `assert(!!user)`, or `if (!user) fail()`. */
function mayThrowOnFailure(node: ts.Node, test: ts.Node): boolean {
  if (!ts.isExpressionStatement(node) || !ts.isCallExpression(node.expression)) return false;
  const callee = node.expression.expression;
  if (pathOf(callee)?.startsWith('console.')) return false;
  if (callee.end <= test.pos && test.end <= node.end) return !ts.isOptionalChain(test.parent);
  const branch = ts.isBlock(node.parent) ? node.parent : node;
  const choice = branch.parent;
  if (!ts.isIfStatement(choice) || test.pos < choice.pos || test.end > choice.expression.end) return false;
  const { subject, isPresent } = subjectOf(choice.expression);
  return subject !== test || isPresent !== (branch === choice.thenStatement);
}
