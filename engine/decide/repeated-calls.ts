// The compiler narrows no call, though `if (user()) show(user())` is how a signal or a lookup is read.
import { ts } from 'ts-morph';
import { BOTH, UNDEFINED, type Nulls } from '../language/nulls';
import { bare, isAccess, nameOf } from '../language/syntax';
import { comparisonOf } from '../trace/narrowing';

/** These give another answer each time. */
const CONSUMES = /^(pop|shift|next|read|exec|take|poll|dequeue)$/;
/** Between a test and a read, one of these may have changed the answer. */
const MAY_CHANGE = /\bawait\b|\.(set|update|next|delete|clear|reset|remove)\w*\(/;
/** A name that is given a value. In `user={…}` it is an attribute. */
const STORED = /(?<![\w$])([\w$]+)\s*(?:\+\+|--|[-+]?=(?![=>{"]))|(?:\+\+|--)([\w$]+)/g;

/** A call, or a member of one's result. */
export function isRepeatable(node: ts.Expression): boolean {
  if (isAccess(node)) return isRepeatable(bare(node.expression));
  return ts.isCallExpression(node) && !CONSUMES.test(nameOf(node.expression) ?? '');
}

/** The nulls that a test of the same call rules out for this one. */
export function shownByRepeat(read: ts.Expression, test: ts.Expression, outcome: boolean): Nulls {
  if (isSameValue(test, read) || chainsFromValue(test, read)) return outcome ? BOTH : 0;
  const comparison = ts.isBinaryExpression(test) ? comparisonOf(test) : undefined;
  const isEqual = comparison?.equals === outcome;
  for (const { subject, matches } of comparison?.sides ?? []) {
    if (isSameValue(subject, read)) return isEqual ? 0 : matches;
    if (chainsFromValue(subject, read)) return !isEqual && matches & UNDEFINED ? BOTH : 0;
  }
  return 0;
}

export function mayChangeBetween(test: ts.Node, read: ts.Node): boolean {
  const between = read.getSourceFile().text.slice(test.end, read.pos);
  const names = new Set(read.getText().match(/[\w$]+/g));
  return (
    MAY_CHANGE.test(between) || [...between.matchAll(STORED)].some(([, before, after]) => names.has(before ?? after))
  );
}

function chainsFromValue(node: ts.Expression, value: ts.Expression): boolean {
  return ts.isOptionalChain(node) && (isSameValue(node.expression, value) || chainsFromValue(node.expression, value));
}

function isSameValue(first: ts.Expression, second: ts.Expression): boolean {
  const [a, b] = [bare(first), bare(second)];
  if (ts.isPropertyAccessExpression(a))
    return ts.isPropertyAccessExpression(b) && a.name.text === b.name.text && isSameValue(a.expression, b.expression);
  if (!ts.isCallExpression(a)) return a.kind === b.kind && a.getText() === b.getText();
  return (
    ts.isCallExpression(b) &&
    a.arguments.length === b.arguments.length &&
    isSameValue(a.expression, b.expression) &&
    a.arguments.every((argument, index) => isSameValue(argument, b.arguments[index]))
  );
}
