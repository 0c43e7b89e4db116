// Tests that rule a null out, and that the compiler does not follow. A `!` behind one is true.
import { ts } from 'ts-morph';
import { memoized } from '../base/memoized';
import { BOTH, type Nulls } from '../language/nulls';
import { bare, dottedPathOf, isAccess, literalNull, symbolAt } from '../language/syntax';
import { signatureCalledBy } from '../trace/callee';
import type { FlowGraph } from '../trace/graph';
import { chainsFrom, comparisonOf, isSameReference, MAX_ALIASES, Narrowing } from '../trace/narrowing';
import { conditionBehind, onlyResultOf } from './conditions';
import { ruledOutBy, type Precheck } from './prechecks';

/** The methods of a list that have run their callback by the time they return. */
const RUNS_AT_ONCE = /^(map|flatMap|forEach|filter|some|every|find(Last)?(Index)?|reduce(Right)?|sort)$/;

export const nullsTestedOutAt = memoized((read: ts.Expression, graph: FlowGraph): Nulls => {
  if (!ts.isIdentifier(read) && !ts.isPropertyAccessExpression(read)) return 0;
  const { declared, assigned } = readerOf(graph).reaching(read);
  const chained = precheckOfChain(read, graph.checker);
  const absent =
    (BOTH & ~[...assigned.values()].reduce((all, nulls) => all | nulls, declared)) |
    (chained ? ruledOutBy(chained, read) : 0);
  // The test may be older than a later store.
  return absent && !readerOf(graph).reaching(read, { ignoreTests: true }).isReassigned ? absent : 0;
});

/** `undefined` is neither more nor less than anything, so `list?.length > 0` shows that there is a list. */
function precheckOfChain(node: ts.Expression, checker: ts.TypeChecker): Precheck | undefined {
  const name = ts.isIdentifier(node) ? node.text : ts.isPropertyAccessExpression(node) && node.name.text;
  if (!name || !chainedNamesIn(node.getSourceFile()).has(name)) return undefined;
  const isOrdering = (test: ts.Expression): boolean =>
    ts.isBinaryExpression(test) &&
    /^[<>]=?$/.test(test.operatorToken.getText()) &&
    [test.left, test.right].some((side) => chainsFrom(bare(side), node));
  return {
    shows: (test, outcome) => (outcome && isOrdering(test) && !isDeclaredAfter(test, node, checker) ? BOTH : 0),
    fills: () => 0,
  };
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
    const node = bare(expression);
    if (comparesVariables(node) || isDeclaredAfter(node, reference, this.checker)) return BOTH;
    const seen = super.passing(node, outcome, reference, aliases);
    if (seen !== BOTH || aliases >= MAX_ALIASES) return seen;
    if (ts.isCallExpression(node) && dottedPathOf(node.expression, bare) === 'Boolean' && node.arguments[0])
      return this.passing(node.arguments[0], outcome, reference, aliases);
    const asked = askedOf(node, reference, this.checker);
    return asked ? this.passing(asked.condition, outcome, asked.reference, aliases + 1) : BOTH;
  }
}

/** References are told by their names, and a test before a declaration means another variable of that name. */
function isDeclaredAfter(test: ts.Node, reference: ts.Expression, checker: ts.TypeChecker): boolean {
  if (isAccess(reference)) return isDeclaredAfter(test, bare(reference.expression), checker);
  const declaration = ts.isIdentifier(reference) ? symbolAt(reference, checker)?.valueDeclaration : undefined;
  return declaration?.getSourceFile() === test.getSourceFile() && declaration.pos >= test.end;
}

/** In `before === after`, both may be null. */
const comparesVariables = (test: ts.Expression): boolean =>
  ts.isBinaryExpression(test) && !!comparisonOf(test) && ![test.left, test.right].some(isConstant);

const isConstant = (node: ts.Expression): boolean =>
  literalNull(node) !== 0 || ts.isLiteralExpression(node) || /^(true|false)$/.test(ts.tokenToString(node.kind) ?? '');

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
