// Nulls that the code has ruled out in ways that the compiler does not follow.
import { ts } from 'ts-morph';
import { memoized } from '../base/memoized';
import { BOTH, nullsIn, UNDEFINED, type Nulls } from '../language/nulls';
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
import { conditionBehind } from './conditions';
import { readsDefaultProp } from './default-props';
import { isRepeatable, mayChangeBetween, shownByRepeat } from './repeated-calls';

const { SyntaxKind } = ts;

/** How the code can make sure that a lookup finds something. */
export interface Precheck {
  /** The nulls that the test, with this outcome, rules out. */
  shows: (test: ts.Expression, outcome: boolean) => Nulls;
  /** Those that the statement's expression does, by putting a value there. */
  fills: (effect: ts.Expression) => Nulls;
}

export const nullsRuledOutAt = memoized((node: ts.Expression, checker: ts.TypeChecker): Nulls => {
  if (isFilteredFor(node)) return BOTH;
  if (readsDefaultProp(node, checker)) return UNDEFINED;
  const prechecks = [precheckOfCall(node), precheckOfEntry(node, checker), precheckOfRepeat(node, checker)];
  return prechecks.reduce((nulls, precheck) => nulls | (precheck ? ruledOutBy(precheck, node) : 0), 0);
});

/** For each method that can find nothing, the member whose test shows that it will find something. */
const TESTED_BEFORE = new Map([
  ['get', 'has'],
  ['pop', 'length'],
  ['shift', 'length'],
  ['find', 'some'],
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
  const showsPresence = (test: ts.Expression, outcome: boolean): boolean => {
    if (isOn(test, check) || isKeyed(test, check)) return outcome;
    if (!ts.isBinaryExpression(test) || !isOn(test.left, check)) return false;
    const comparison = `${test.operatorToken.getText()} ${test.right.getText()}`;
    return (outcome ? /^(> |>= [1-9]|!==? 0$|===? [1-9])/ : /^(===? 0$|< [1-9]|<= \d)/).test(comparison);
  };
  // That a map has a key does not say that its value is no null.
  return {
    shows: (test, outcome) => (showsPresence(test, outcome) ? UNDEFINED : 0),
    fills: (effect) => (isKeyed(effect, 'set') ? UNDEFINED : 0),
  };
}

function precheckOfRepeat(node: ts.Expression, checker: ts.TypeChecker): Precheck | undefined {
  if (!isRepeatable(node)) return undefined;
  const direct = (test: ts.Expression, outcome: boolean): Nulls => shownByRepeat(node, test, outcome);
  return {
    shows(test, outcome) {
      const named = conditionBehind(test, checker);
      const nulls = direct(test, outcome) | (named ? ensuredBy(direct, named, outcome) : 0);
      return nulls && !mayChangeBetween(test, node) ? nulls : 0;
    },
    fills: () => 0,
  };
}

/** The compiler does not narrow `cache[user.id]`, and before 5.5 not `cache[id]` either. */
function precheckOfEntry(node: ts.Expression, checker: ts.TypeChecker): Precheck | undefined {
  if (!ts.isElementAccessExpression(node) || ts.isLiteralExpression(node.argumentExpression)) return undefined;
  const isEntry = (it: ts.Node): boolean =>
    ts.isElementAccessExpression(it) &&
    isSameReference(it.expression, node.expression) &&
    isSameReference(it.argumentExpression, node.argumentExpression);
  return {
    shows(test, outcome) {
      if (!ts.isBinaryExpression(test)) return isEntry(test) && outcome ? BOTH : 0;
      const comparison = comparisonOf(test);
      const sides = comparison?.equals === !outcome ? comparison.sides : [];
      return sides.find((it) => isEntry(it.subject))?.matches ?? 0;
    },
    fills: (effect) =>
      ts.isBinaryExpression(effect) &&
      isStore(operatorOf(effect)) &&
      operatorOf(effect) !== SyntaxKind.AmpersandAmpersandEqualsToken &&
      isEntry(effect.left) &&
      isPresent(effect.right, checker)
        ? BOTH
        : 0,
  };
}

/** Judged before any type is widened, so a function's own returns count for more than its signature. */
function isPresent(value: ts.Expression, checker: ts.TypeChecker): boolean {
  const callee = ts.isCallExpression(value) && signatureCalledBy(value, checker);
  const given = [value, ...(callee ? returnsOf(callee) : [])];
  return given.every((it) => it && !yieldsLiteralNull(it) && !nullsIn(checker.getTypeAtLocation(it), checker));
}

function ensuredBy(shows: Precheck['shows'], condition: ts.Expression, outcome: boolean): Nulls {
  const it = bare(condition);
  if (ts.isPrefixUnaryExpression(it))
    return it.operator === SyntaxKind.ExclamationToken ? ensuredBy(shows, it.operand, !outcome) : 0;
  if (ts.isBinaryExpression(it) && it.operatorToken.getText() === (outcome ? '&&' : '||'))
    return ensuredBy(shows, it.left, outcome) | ensuredBy(shows, it.right, outcome);
  return shows(it, outcome);
}

export function ruledOutBy({ shows, fills }: Precheck, node: ts.Expression): Nulls {
  const ensured = (condition: ts.Expression, outcome: boolean): Nulls => ensuredBy(shows, condition, outcome);
  const filled = (it: ts.Statement): Nulls => (ts.isExpressionStatement(it) ? fills(it.expression) : 0);
  const mends = (branch: ts.Statement): boolean =>
    (ts.isBlock(branch) ? branch.statements : [branch]).some(
      (it) => ts.isReturnStatement(it) || ts.isThrowStatement(it) || ts.isBreakOrContinueStatement(it) || filled(it),
    );
  const madeSure = (it: ts.Statement): Nulls =>
    ts.isIfStatement(it) && mends(it.thenStatement) ? ensured(it.expression, false) : filled(it);

  let nulls = 0;
  for (let at: ts.Node = node; at.parent && !ts.isFunctionLike(at) && nulls !== BOTH; at = at.parent) {
    const { parent } = at;
    if (ts.isIfStatement(parent) && parent.expression !== at)
      nulls |= ensured(parent.expression, parent.thenStatement === at);
    if (ts.isWhileStatement(parent) && parent.statement === at) nulls |= ensured(parent.expression, true);
    if (ts.isConditionalExpression(parent) && parent.condition !== at)
      nulls |= ensured(parent.condition, parent.whenTrue === at);
    if (ts.isBinaryExpression(parent) && parent.right === at && /^(&&|\|\|)$/.test(parent.operatorToken.getText()))
      nulls |= ensured(parent.left, operatorOf(parent) === SyntaxKind.AmpersandAmpersandToken);
    const earlier = ts.isBlock(parent) ? parent.statements.slice(0, parent.statements.indexOf(at as ts.Statement)) : [];
    for (const statement of earlier) nulls |= madeSure(statement);
  }
  return nulls;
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
