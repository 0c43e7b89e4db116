// Whether an assertion can be seen to be true, because the null would throw right after it.
import { ts } from 'ts-morph';
import {
  branchesOf,
  enclosingFunction,
  isCall,
  isStore,
  nullBranchesOf,
  operatorOf,
  walk,
  withParens,
} from '../language/syntax';
import type { FlowGraph } from '../trace/graph';
import { isStored } from '../trace/scan';
import { ownerOf } from '../trace/slots';
import { needsValue } from '../trace/usage';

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
