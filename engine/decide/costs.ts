import { ts } from 'ts-morph';
import { memoized } from '../base/memoized';
import type { Nulls } from '../language/nulls';
import { enclosingFunction, literalNull, operatorOf, yieldsLiteralNull } from '../language/syntax';
import { isWrappable } from '../language/wrappable';
import type { FlowGraph } from '../trace/graph';
import type { Edge, Origin, Value, Vertex } from '../trace/vertices';
import { isPrecondition } from './evidence';
import { isInTeardown } from './lifetime';

/** What each way of stopping a null costs. The gaps between the tiers are what makes evidence outrank counting. */
export const COST = {
  wideningLocal: 10,
  /** Low, so that a function which can find nothing says so, and its caller asserts. */
  wideningResult: 30,
  /** Ignoring a null that only a test suggests. */
  presumption: 95,
  assertion: 100,
  /** More than one assertion, since code that the compiler does not see reads these types too. */
  widening: 110,
  cast: 150,
  /** On `a?.b` or `a && a.b`, whose author has just allowed for a null. */
  contradiction: 250,
  /** Where no `!` can stand, so that stopping the flow means suppressing the line. */
  unassertable: 500,
  /** Widening a parameter whose function throws on null. */
  againstIntent: 900,
  /** Stopping a null that the code makes, or tests for nearby or as a container's contents. */
  likelyFalse: 200,
  /** Stopping the flow above a test: the assertion would be false. */
  aboveTest: 3_000,
  /** Keeping the type of a tested field that is null only before set-up or after teardown. */
  outsideLifetime: 1_200,
  lie: 100_000,
  suppression: 1_000_000,
};

/** Letting a null reach the vertex. For a slot that means widening it. */
export function costOfArriving(slot: Vertex, nulls: Nulls, graph: FlowGraph): number {
  if (slot.kind === 'value') return isPrecondition(slot) ? COST.againstIntent : 0;
  if (graph.uneditable.has(slot.node) && !(slot.declared & nulls)) return COST.suppression;
  if (slot.inferred || slot.declared & nulls || slot.origins.some((origin) => origin.presumed)) return 0;
  return slot.role === 'variable' ? COST.wideningLocal : slot.role === 'result' ? COST.wideningResult : COST.widening;
}

/** Keeping a null out of the slot at which it starts. */
export function costOfIgnoring({ presumed, castable, kind }: Origin, evidence: number): number {
  if (presumed) return COST.presumption;
  if (castable) return Math.max(evidence, COST.cast);
  return kind === 'unset' ? COST.outsideLifetime : COST.suppression * 2;
}

export const costOfSevering = ({ castAt }: Edge, evidence: number): number =>
  castAt ? Math.max(COST.cast, evidence) : COST.suppression;

export function costOfAsserting(value: Value, evidence: number, graph: FlowGraph): number {
  const { node } = value;
  if (literalNull(node) && isInTeardown(node, graph.checker) && ts.isBinaryExpression(node.parent))
    return COST.outsideLifetime;
  return Math.max(evidence, costByForm(value, graph), graph.uneditable.has(node) ? COST.unassertable : 0);
}

const costByForm = memoized(({ node }: Value, { checker, options }: FlowGraph): number => {
  if (yieldsLiteralNull(node)) return COST.lie;
  if (!isWrappable(node, checker, options)) return COST.unassertable;
  const allowsForNull = ts.isOptionalChain(node) || operatorOf(node) === ts.SyntaxKind.AmpersandAmpersandToken;
  // Between equals, the caller asserts, and a function's inferred result stays true.
  const isInferredResult = ts.isReturnStatement(node.parent) && !enclosingFunction(node)?.type;
  return allowsForNull ? COST.contradiction : COST.assertion + (isInferredResult ? 5 : 0);
});
