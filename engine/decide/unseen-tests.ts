// Tests that rule a null out, and that the compiler does not follow. A `!` behind one is true.
import { ts } from 'ts-morph';
import { memoized } from '../base/memoized';
import { BOTH, NULL, type Nulls } from '../language/nulls';
import { bare, dottedPathOf, isAccess, nameOf, operatorOf, textOf } from '../language/syntax';
import { signatureCalledBy } from '../trace/callee';
import type { FlowGraph } from '../trace/graph';
import { chainsFrom, isSameReference, MAX_ALIASES, Narrowing } from '../trace/narrowing';
import { conditionBehind, onlyResultOf } from './conditions';
import { ruledOutBy, type Precheck } from './prechecks';

const { SyntaxKind } = ts;

/** The methods of a list that have run their callback by the time they return. */
const RUNS_AT_ONCE = /^(map|flatMap|forEach|filter|some|every|find(Last)?(Index)?|reduce(Right)?|sort)$/;

export const nullsTestedOutAt = memoized((read: ts.Expression, graph: FlowGraph): Nulls => {
  if (!ts.isIdentifier(read) && !ts.isPropertyAccessExpression(read)) return 0;
  const { declared, assigned } = readerOf(graph).reaching(read);
  const chained = precheckOfChain(read);
  const absent =
    (BOTH & ~[...assigned.values()].reduce((all, nulls) => all | nulls, declared)) |
    (chained ? ruledOutBy(chained, read) : 0);
  // The test may be older than a later store.
  return absent && !readerOf(graph).reaching(read, { ignoreTests: true }).isReassigned ? absent : 0;
});

/** `undefined` is neither more nor less than anything, so `list?.length > 0` shows that there is a list. */
function precheckOfChain(node: ts.Expression): Precheck | undefined {
  const name = ts.isIdentifier(node) ? node.text : ts.isPropertyAccessExpression(node) && node.name.text;
  if (!name || !chainedNamesIn(node.getSourceFile()).has(name)) return undefined;
  const isOrdering = (test: ts.Expression): boolean =>
    ts.isBinaryExpression(test) &&
    /^[<>]=?$/.test(test.operatorToken.getText()) &&
    [test.left, test.right].some((side) => chainsFrom(bare(side), node));
  return { shows: (test, outcome) => (outcome && isOrdering(test) ? BOTH : 0), fills: () => 0 };
}

/** Spares most reads the walk. */
const chainedNamesIn = memoized(({ text }: ts.SourceFile) => new Set(text.match(/(?<![\w$])[\w$]+(?=\s*\?\.)/g)));

const readerOf = memoized(
  (graph: FlowGraph) =>
    new Reader(
      graph.checker,
      (reference, closure) => runsAtOnce(closure, graph.checker) || graph.isSettled(reference, closure),
    ),
);

function runsAtOnce({ parent }: ts.Node, checker: ts.TypeChecker): boolean {
  const callee = ts.isCallExpression(parent) && parent.expression;
  if (!callee || !ts.isPropertyAccessExpression(callee) || !RUNS_AT_ONCE.test(callee.name.text)) return false;
  // A stream has such methods too, and calls back later.
  return checker.isArrayLikeType(checker.getTypeAtLocation(callee.expression).getNonNullableType());
}

/** Narrows as someone who reads the code does. */
class Reader extends Narrowing {
  override passing(expression: ts.Expression, outcome: boolean, reference: ts.Expression, aliases = 0): Nulls {
    const seen = super.passing(expression, outcome, reference, aliases);
    const node = bare(expression);
    if (seen !== BOTH || aliases >= MAX_ALIASES) return seen;
    if (ts.isBinaryExpression(node))
      return outcome && operatorOf(node) === SyntaxKind.InKeyword && isMember(reference, node.right, node.left)
        ? NULL
        : BOTH;
    if (ts.isCallExpression(node) && dottedPathOf(node.expression, bare) === 'Boolean' && node.arguments[0])
      return this.passing(node.arguments[0], outcome, reference, aliases);
    if (ts.isCallExpression(node) && nameOf(node.expression) === 'hasOwnProperty' && isAccess(node.expression))
      return outcome && isMember(reference, node.expression.expression, node.arguments[0]) ? NULL : BOTH;
    const asked = askedOf(node, reference, this.checker);
    return asked ? this.passing(asked.condition, outcome, asked.reference, aliases + 1) : BOTH;
  }
}

const isMember = (reference: ts.Expression, owner: ts.Expression, key: ts.Expression | undefined): boolean =>
  ts.isPropertyAccessExpression(reference) &&
  !!key &&
  ts.isStringLiteralLike(key) &&
  textOf(key) === reference.name.text &&
  isSameReference(bare(reference.expression), bare(owner));

/** The one condition that `isSet(value)` or `this.isOpen` stands for, and what it calls the reference. */
function askedOf(
  test: ts.Expression,
  reference: ts.Expression,
  checker: ts.TypeChecker,
): { condition: ts.Expression; reference: ts.Expression } | undefined {
  const index = ts.isCallExpression(test) ? test.arguments.findIndex((it) => isSameReference(bare(it), reference)) : -1;
  if (index < 0) {
    // A bare name there would be another variable.
    const condition = isAccess(reference) && conditionBehind(test, checker);
    return condition ? { condition, reference } : undefined;
  }
  const helper = signatureCalledBy(test as ts.CallExpression, checker);
  const [condition, parameter] = [helper && onlyResultOf(helper), helper?.parameters[index]];
  const isPlain = parameter && ts.isIdentifier(parameter.name) && !parameter.initializer && !parameter.dotDotDotToken;
  return condition && isPlain ? { condition, reference: parameter.name } : undefined;
}
