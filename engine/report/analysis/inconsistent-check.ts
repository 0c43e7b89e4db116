import { ts } from 'ts-morph';
import { descendants, type MigratedCode } from './migrated-code';
import type { Suspect } from './suspect';
import {
  isAssignment,
  isBranch,
  isExit,
  isScope,
  isTested,
  pathOf,
  scopeOf,
  throwsOnNull,
  unwrap,
  withWrappers,
} from './syntax';

/** How many nodes before a use are searched. A test further off than this says little about it. */
const REACH = 600;

/** `if (user) greet(user); user.save();`: the author expects null, and lets it through to a use that throws. */
export function inconsistentChecks(code: MigratedCode): Suspect[] {
  const bodies = new Map<ts.Node, Map<ts.Node, number>>();
  const lists = new Map<ts.Node, ts.Node[]>();
  const nodesBefore = (use: ts.Node): ts.Node[] => {
    const scope = scopeOf(use);
    const nodes = lists.get(scope) ?? descendants(scope, (node) => !isScope(node));
    const indexes = bodies.get(scope) ?? new Map(nodes.map((node, index) => [node, index]));
    lists.set(scope, nodes);
    bodies.set(scope, indexes);
    const index = indexes.get(use) ?? 0;
    return nodes.slice(Math.max(0, index - REACH), index).reverse();
  };

  return code.all<ts.NonNullExpression>(ts.SyntaxKind.NonNullExpression).flatMap((use): Suspect[] => {
    const path = pathOf(use);
    if (!path || !throwsOnNull(use) || !code.isInserted(use)) return [];
    const test = testThatFallsThrough(path, use, nodesBefore(use));
    if (!test) return [];
    const value = code.quote(use.expression);
    return [
      {
        rule: 'inconsistent-check',
        site: code.siteOf(use),
        message: `${value} is tested just before, but used here whatever the test found.`,
        chain: [
          code.step('test', test, `the code allows for ${value} being missing`),
          code.step('use', use, 'it is used with no test, and throws if it is missing'),
        ],
      },
    ];
  });
}

/** The nearest earlier test of the path, if a null that it meets goes on to the use and nothing may replace it. */
function testThatFallsThrough(path: string, use: ts.Node, before: ts.Node[]): ts.Node | undefined {
  for (const node of before) {
    if (node.end > use.pos) continue;
    if (isExit(node) || mayAssign(node, path)) return undefined;
    if (unwrap(node) !== node || !isReference(node) || pathOf(node) !== path) continue;
    if (isTested(node)) return alwaysLeadsTo(node, use) ? node : undefined;
    // An earlier bare use would have thrown first, and is the one to report.
    if (throwsOnNull(node) && ts.isNonNullExpression(node.parent) && alwaysLeadsTo(node, use)) return undefined;
  }
  return undefined;
}

const isReference = (node: ts.Node): boolean =>
  ts.isPropertyAccessExpression(node) ||
  (ts.isIdentifier(node) && !(ts.isPropertyAccessExpression(node.parent) && node.parent.name === node));

function mayAssign(node: ts.Node, path: string): boolean {
  const covers = (target: ts.Node): boolean => `${path}.`.startsWith(`${pathOf(target)}.`);
  if (isAssignment(node)) return covers(node.left) || (!pathOf(node.left) && descendants(node.left).some(covers));
  if (ts.isVariableDeclaration(node) || ts.isBindingElement(node)) return covers(node.name);
  if (!ts.isCallExpression(node)) return false;
  // A method of the owner, or a function that is given the owner, may fill the member in.
  const callee = unwrap(node.expression);
  const given = [...(ts.isPropertyAccessExpression(callee) ? [callee.expression] : []), ...node.arguments];
  return given.some((value) => path.startsWith(`${pathOf(value)}.`)) || isComplaint(node);
}

/** A call that may throw when a test fails: `assert(user)`, or `if (!user) fail()`. */
function isComplaint(call: ts.CallExpression): boolean {
  const statement = withWrappers(call).parent;
  if (!ts.isExpressionStatement(statement)) return false;
  const branch = ts.isBlock(statement.parent) ? statement.parent : statement;
  const choice = branch.parent;
  const isNegative = (condition: ts.Node): boolean => /^!(?!!)|[^!=]===? *(null|undefined)/.test(condition.getText());
  const onFailure = ts.isIfStatement(choice) && (branch === choice.thenStatement) === isNegative(choice.expression);
  return (
    onFailure ||
    call.arguments.some((argument) => ts.isBinaryExpression(argument) || ts.isPrefixUnaryExpression(argument))
  );
}

function alwaysLeadsTo(from: ts.Node, to: ts.Node): boolean {
  for (let node = to; node.pos > from.pos || node.end < from.end; node = node.parent)
    if (isBranch(node) || ts.isCaseOrDefaultClause(node)) return false;
  return true;
}
