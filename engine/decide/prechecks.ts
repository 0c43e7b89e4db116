// Nulls that the code has ruled out in ways that the compiler does not follow.
import { ts } from 'ts-morph';
import { memoized } from '../base/memoized';
import { BOTH, NULL, nullsIn, UNDEFINED, type Nulls } from '../language/nulls';
import {
  bare,
  enclosingFunction,
  isFunctionLiteral,
  isStore,
  literalNull,
  nameOf,
  operatorOf,
  returnsOf,
  yieldsLiteralNull,
} from '../language/syntax';
import { signatureCalledBy } from '../trace/callee';
import { isFiltered } from '../trace/filters';
import { comparisonOf, isSameReference } from '../trace/narrowing';

const { SyntaxKind } = ts;

/** How the code can make sure that a lookup finds something. */
interface Precheck {
  /** Whether the test, with this outcome, means that there is something to find. */
  shows: (test: ts.Expression, outcome: boolean) => boolean;
  /** Whether the statement's expression puts it there. */
  fills: (effect: ts.Expression) => boolean;
}

export const nullsRuledOutAt = memoized((node: ts.Expression, checker: ts.TypeChecker): Nulls => {
  if (isFilteredFor(node)) return BOTH;
  const ruledOut = (kind: Nulls, precheck?: Precheck): Nulls => (precheck && isPrechecked(node, precheck) ? kind : 0);
  // That a map has a key does not say that its value is no null.
  return (
    ruledOut(UNDEFINED, precheckOfCall(node) ?? precheckOfEntry(node, UNDEFINED, checker)) |
    ruledOut(NULL, precheckOfEntry(node, NULL, checker))
  );
});

/** For each method that can find nothing, the member whose test shows that it will find something. */
const TESTED_BEFORE = new Map([
  ['get', 'has'],
  ['pop', 'length'],
  ['shift', 'length'],
]);

function precheckOfCall(node: ts.Expression): Precheck | undefined {
  if (!ts.isCallExpression(node) || !ts.isPropertyAccessExpression(node.expression)) return undefined;
  const { expression: holder, name } = node.expression;
  const check = TESTED_BEFORE.get(name.text);
  if (!check) return undefined;
  const key = node.arguments[0]?.getText();
  const isOn = (it: ts.Node, member: string): boolean =>
    ts.isPropertyAccessExpression(it) && it.name.text === member && isSameReference(it.expression, holder);
  const isKeyed = (it: ts.Node, member: string): boolean =>
    ts.isCallExpression(it) && isOn(it.expression, member) && it.arguments[0]?.getText() === key;
  return {
    shows(test, outcome) {
      if (isOn(test, check) || isKeyed(test, check)) return outcome;
      if (!ts.isBinaryExpression(test) || !isOn(test.left, check)) return false;
      const comparison = `${test.operatorToken.getText()} ${test.right.getText()}`;
      return (outcome ? /^(> |>= [1-9]|!==? 0$|===? [1-9])/ : /^(===? 0$|< [1-9]|<= \d)/).test(comparison);
    },
    fills: (effect) => isKeyed(effect, 'set'),
  };
}

/** The compiler does not narrow `cache[user.id]`, and before 5.5 not `cache[id]` either. */
function precheckOfEntry(node: ts.Expression, kind: Nulls, checker: ts.TypeChecker): Precheck | undefined {
  if (!ts.isElementAccessExpression(node) || ts.isLiteralExpression(node.argumentExpression)) return undefined;
  const isEntry = (it: ts.Node): boolean =>
    ts.isElementAccessExpression(it) &&
    isSameReference(it.expression, node.expression) &&
    isSameReference(it.argumentExpression, node.argumentExpression);
  return {
    shows(test, outcome) {
      if (!ts.isBinaryExpression(test)) return isEntry(test) && outcome;
      const comparison = comparisonOf(test);
      return comparison?.equals === !outcome && comparison.sides.some((it) => isEntry(it.subject) && it.matches & kind);
    },
    fills: (effect) =>
      ts.isBinaryExpression(effect) &&
      isStore(operatorOf(effect)) &&
      operatorOf(effect) !== SyntaxKind.AmpersandAmpersandEqualsToken &&
      isEntry(effect.left) &&
      isPresent(effect.right, checker),
  };
}

/** Judged before any type is widened, so a function's own returns count for more than its signature. */
function isPresent(value: ts.Expression, checker: ts.TypeChecker): boolean {
  const callee = ts.isCallExpression(value) && signatureCalledBy(value, checker);
  const given = [value, ...(callee ? returnsOf(callee) : [])];
  return given.every((it) => it && !yieldsLiteralNull(it) && !nullsIn(checker.getTypeAtLocation(it), checker));
}

function isPrechecked(node: ts.Expression, { shows, fills }: Precheck): boolean {
  function ensures(condition: ts.Expression, outcome: boolean): boolean {
    const it = bare(condition);
    if (ts.isPrefixUnaryExpression(it))
      return it.operator === SyntaxKind.ExclamationToken && ensures(it.operand, !outcome);
    if (ts.isBinaryExpression(it) && it.operatorToken.getText() === (outcome ? '&&' : '||'))
      return ensures(it.left, outcome) || ensures(it.right, outcome);
    return shows(it, outcome);
  }
  const isFilling = (it: ts.Statement): boolean => ts.isExpressionStatement(it) && fills(it.expression);
  const mends = (branch: ts.Statement): boolean =>
    (ts.isBlock(branch) ? branch.statements : [branch]).some(
      (it) => ts.isReturnStatement(it) || ts.isThrowStatement(it) || ts.isBreakOrContinueStatement(it) || isFilling(it),
    );
  const makesSure = (it: ts.Statement): boolean =>
    isFilling(it) || (ts.isIfStatement(it) && ensures(it.expression, false) && mends(it.thenStatement));

  for (let at: ts.Node = node; at.parent && !ts.isFunctionLike(at); at = at.parent) {
    const { parent } = at;
    if (ts.isIfStatement(parent) && parent.expression !== at && ensures(parent.expression, parent.thenStatement === at))
      return true;
    if (ts.isWhileStatement(parent) && parent.statement === at && ensures(parent.expression, true)) return true;
    if (
      ts.isConditionalExpression(parent) &&
      parent.condition !== at &&
      ensures(parent.condition, parent.whenTrue === at)
    )
      return true;
    const earlier = ts.isBlock(parent) ? parent.statements.slice(0, parent.statements.indexOf(at as ts.Statement)) : [];
    if (earlier.some(makesSure)) return true;
  }
  return false;
}

/** `jobs.filter((job) => job.owner).map((job) => job.owner)` */
function isFilteredFor(node: ts.Expression): boolean {
  const [fn, path] = [enclosingFunction(node), pathFromParameter(node)];
  const callee = fn && path && ts.isCallExpression(fn.parent) && fn.parent.expression;
  const list = callee && ts.isPropertyAccessExpression(callee) && callee.expression;
  const [filter] = list && isFiltered(list) ? (bare(list) as ts.CallExpression).arguments : [];
  const [kept, other] = filter && isFunctionLiteral(filter) ? returnsOf(filter) : [];
  const demands = (condition: ts.Expression): boolean => {
    const it = bare(condition);
    if (!ts.isBinaryExpression(it)) return pathFromParameter(it) === path;
    if (operatorOf(it) === SyntaxKind.AmpersandAmpersandToken) return demands(it.left) || demands(it.right);
    return comparisonOf(it)?.equals === false && literalNull(it.right) !== 0 && demands(it.left);
  };
  return !!kept && !other && demands(kept);
}

/** `.a.b` for `item.a.b`, if `item` is the first parameter of the function around it. */
function pathFromParameter(node: ts.Node): string | undefined {
  const parameter = enclosingFunction(node)?.parameters[0];
  const [root, ...names] = node.getText().split('.');
  return parameter && nameOf(parameter) === root ? `.${names.join('.')}` : undefined;
}
