// Whether an assertion can be seen to be true: the null is ruled out before it, or would throw right after it.
import { ts } from 'ts-morph';
import { memoized } from '../base/memoized';
import {
  bare,
  branchesOf,
  enclosingFunction,
  isCall,
  isFunctionLiteral,
  isStore,
  literalNull,
  nameOf,
  nullBranchesOf,
  operatorOf,
  returnsOf,
  walk,
  withParens,
} from '../language/syntax';
import { isFiltered } from '../trace/filters';
import type { FlowGraph } from '../trace/graph';
import { comparisonOf, isSameReference } from '../trace/narrowing';
import { isStored } from '../trace/scan';
import { ownerOf } from '../trace/slots';
import { needsValue } from '../trace/usage';

const { SyntaxKind } = ts;
/** How many variables and calls a value is followed through. */
const MAX_HOPS = 2;

/** `used`: a null would throw anyway. `maybe used`: it is bound to a variable with no such use. `kept`: neither. */
export function fateOf(value: ts.Node, graph: FlowGraph, hops = 0): 'used' | 'maybe used' | 'kept' {
  const node = withParens(value);
  const { parent } = node;
  if (needsValue(node, graph.checker)) return 'used';
  if (ts.isAwaitExpression(parent) || (nullBranchesOf(parent).at(-1) === node && !isStore(operatorOf(parent))))
    return fateOf(parent, graph, hops);
  const slot = isStored(node) ? graph.places.targetsOf(node).map((place) => graph.slots.at(place))[0] : undefined;
  const isLocal = slot?.role === 'variable' && !ts.isAssertionExpression(ownerOf(slot));
  if (!slot || (!isLocal && !(slot.role === 'parameter' && isCall(parent)))) return 'kept';
  // A module's constant is read from anywhere, so no use can be seen to follow.
  if (isLocal && !enclosingFunction(slot.node)) return 'used';
  const start = isLocal ? node : (ownerOf(slot).parent as ts.FunctionLikeDeclaration).body;
  const isUsed = (read: ts.Node): boolean =>
    start !== undefined && surelyFollows(start, read) && fateOf(read, graph, hops + 1) === 'used';
  if (hops < MAX_HOPS && slot.reads.some(isUsed)) return 'used';
  return isLocal && slot.reads.some((read) => needsValue(read, graph.checker)) ? 'maybe used' : 'kept';
}

/** Whether every run that gets to `start`, an expression or a function's body, goes on to the read or throws. */
function surelyFollows(start: ts.Node, read: ts.Node): boolean {
  if (start.getSourceFile() !== read.getSourceFile()) return false;
  const isBody = start.pos <= read.pos && read.end <= start.end;
  if (!isBody && read.pos < start.end) return false;
  let node = read;
  for (; node.pos > start.pos; node = node.parent) if (mayBeSkipped(node)) return false;
  let isLeft = false;
  walk(node, (it) => {
    if (isLeft || it.pos >= read.pos || (!isBody && it.end <= start.end) || (it !== node && ts.isFunctionLike(it)))
      return false;
    const target =
      ts.isBreakOrContinueStatement(it) &&
      ts.findAncestor(it, (up) => ts.isIterationStatement(up, false) || ts.isSwitchStatement(up));
    isLeft = it.end <= read.pos && (ts.isReturnStatement(it) || (!!target && target.pos <= start.pos));
    return true;
  });
  return !isLeft;
}

function mayBeSkipped(node: ts.Node): boolean {
  const { parent } = node;
  if (ts.isIfStatement(parent) || ts.isSwitchStatement(parent) || ts.isOptionalChain(parent))
    return parent.expression !== node;
  if (ts.isConditionalExpression(parent)) return parent.condition !== node;
  if (ts.isIterationStatement(parent, false)) return parent.statement === node;
  if (ts.isBinaryExpression(parent)) return parent.right === node && branchesOf(parent).length > 1;
  return ts.isFunctionLike(node) || ts.isCatchClause(node);
}

/** For each method that can find nothing, the member whose test shows that it will find something. */
const PRECHECKS = new Map([
  ['get', 'has'],
  ['pop', 'length'],
  ['shift', 'length'],
]);

/** Whether the code has made sure of the value in a way that the compiler does not follow. */
export const isRuledOut = memoized((node: ts.Expression): boolean => isPrechecked(node) || isFilteredFor(node));

function isPrechecked(node: ts.Expression): boolean {
  if (!ts.isCallExpression(node) || !ts.isPropertyAccessExpression(node.expression)) return false;
  const { expression: holder, name } = node.expression;
  const check = PRECHECKS.get(name.text);
  if (!check) return false;
  const key = node.arguments[0]?.getText();
  const isOn = (it: ts.Node, member: string): it is ts.PropertyAccessExpression =>
    ts.isPropertyAccessExpression(it) && it.name.text === member && isSameReference(it.expression, holder);
  const isKeyed = (it: ts.Node, member: string): boolean =>
    ts.isCallExpression(it) && isOn(it.expression, member) && it.arguments[0]?.getText() === key;

  /** Whether the condition, with this outcome, means that there is something to find. */
  function ensures(condition: ts.Expression, outcome: boolean): boolean {
    const it = bare(condition);
    if (isOn(it, check!) || isKeyed(it, check!)) return outcome;
    if (ts.isPrefixUnaryExpression(it))
      return it.operator === SyntaxKind.ExclamationToken && ensures(it.operand, !outcome);
    if (!ts.isBinaryExpression(it)) return false;
    const operator = it.operatorToken.getText();
    if (operator === (outcome ? '&&' : '||')) return ensures(it.left, outcome) || ensures(it.right, outcome);
    const comparison = isOn(it.left, check!) ? `${operator} ${it.right.getText()}` : '';
    return (outcome ? /^(> |>= [1-9]|!==? 0$|===? [1-9])/ : /^(===? 0$|< [1-9]|<= \d)/).test(comparison);
  }
  const mends = (branch: ts.Statement): boolean =>
    (ts.isBlock(branch) ? branch.statements : [branch]).some(
      (it) =>
        ts.isReturnStatement(it) ||
        ts.isThrowStatement(it) ||
        ts.isBreakOrContinueStatement(it) ||
        (ts.isExpressionStatement(it) && isKeyed(it.expression, 'set')),
    );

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
    if (earlier.some((it) => ts.isIfStatement(it) && ensures(it.expression, false) && mends(it.thenStatement)))
      return true;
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
