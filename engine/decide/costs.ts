import { ts } from 'ts-morph';
import { memoized } from '../base/memoized';
import { isNever, valuesOf, type Nulls } from '../language/nulls';
import {
  enclosingFunction,
  initializerOf,
  innermost,
  isChainedOn,
  isCall,
  literalNull,
  nullBranchesOf,
  operatorOf,
  withParens,
  yieldsLiteralNull,
} from '../language/syntax';
import { isBeyondSuppression, lacksDirectives } from '../language/templates';
import { isWrappable } from '../language/wrappable';
import type { FlowGraph } from '../trace/graph';
import type { Edge, Origin, Slot, Value, Vertex } from '../trace/vertices';
import { fateOf } from './certainty';
import { isPassedOn, isPrecondition } from './evidence';
import { isInTeardown } from './lifetime';
import { awaitsQuery } from './loading';
import { nullsRuledOutAt } from './prechecks';
import { nullsTestedOutAt } from './unseen-tests';

/** What each way of stopping a null costs. The gaps between the tiers are what makes evidence outrank counting. */
export const COST = {
  /** Asserting a null that the code has just ruled out, as by `has` before `get`. */
  ruledOut: 5,
  wideningLocal: 10,
  /** Low, so that a function which can find nothing says so, and its caller asserts. */
  wideningResult: 30,
  /** Ignoring a null that only a test suggests. */
  presumption: 95,
  /** `let x!: T`, where a path in the function leaves it unassigned. */
  unassignedPath: 98,
  assertion: 100,
  /** More than one assertion, since code that the compiler does not see reads these types too. */
  widening: 110,
  /** Asserting a value that is only stored, so that nothing shows the assertion to be true. */
  unproven: 120,
  cast: 150,
  /** Asserting a variable where it is bound, although its uses may never be reached. */
  premature: 210,
  /** Keeping the type of a result that callers test, and that comes from a dictionary or an overload's body. */
  unreportedNull: 350,
  /** Stopping a null that nothing further on refuses, so that a few wider types would do with no hatch at all. */
  avoidable: 450,
  /** On `a?.b` or `a && a.b`, whose author has just allowed for a null. */
  contradiction: 250,
  /** A cast that has to go through `unknown`. */
  doubleCast: 600,
  /** Where no `!` can stand, so that stopping the flow means suppressing the line. */
  unassertable: 500,
  /** Widening a parameter whose function throws on null, or a type argument that a public signature only passes on. */
  againstIntent: 900,
  /** Stopping a null that the code makes, or tests for nearby or as a container's contents. */
  likelyFalse: 200,
  /** Stopping the flow above a test: the assertion would be false. */
  aboveTest: 3_000,
  /** Keeping the type of a tested field that is null only before set-up or after teardown. */
  outsideLifetime: 1_200,
  /** Casting away a part that is nothing but null. One such cast can stand for many lies. */
  falseCast: 50_000,
  lie: 100_000,
  suppression: 1_000_000,
  againstDecorator: 10_000_000,
  againstSighting: 100_000_000,
  againstSettings: 1e12,
};

/** Letting a null reach the vertex. For a slot that means widening it. */
export function costOfArriving(slot: Vertex, nulls: Nulls, isRoutine: boolean, graph: FlowGraph): number {
  if (slot.kind === 'value') return isPrecondition(slot) ? COST.againstIntent : 0;
  if (slot.ruling === 'nonNull' && !(slot.declared & nulls)) return COST.againstSettings;
  if (graph.uneditable.has(slot.node) && !(slot.declared & nulls)) return COST.suppression;
  if (slot.ruling === 'nullable') return 0;
  if (slot.inferred || slot.declared & nulls || slot.origins.some((origin) => origin.presumed)) return 0;
  if (!isRoutine && isPassedOn(slot, graph)) return COST.againstIntent;
  return slot.role === 'variable' ? COST.wideningLocal : slot.role === 'result' ? COST.wideningResult : COST.widening;
}

/** Keeping a null out of the slot at which it starts. */
export function costOfIgnoring(
  { price, presumed, castable, kind, at }: Origin,
  evidence: number,
  graph: FlowGraph,
): number {
  if (price) return presumed ? price : Math.max(price, Math.min(evidence, COST.outsideLifetime));
  if (presumed) return COST.presumption;
  if (castable) return Math.max(evidence, costOfCasting(at, graph));
  return kind === 'unset' ? COST.outsideLifetime : COST.suppression * 2;
}

export function costOfSevering({ from, castAt }: Edge, evidence: number, graph: FlowGraph): number {
  if (!castAt) return COST.suppression;
  return Math.max(costOfCasting(castAt, graph), evidence, from.kind === 'slot' ? costOfHiding(from, graph) : 0);
}

/** A cast on a hook's result denies the wait for a query's data as much as a `!` on the data would. */
const costOfHiding = memoized(({ inferred, stores }: Slot, { checker }: FlowGraph): number =>
  inferred && stores.some((store) => awaitsQuery(store, checker)) ? COST.aboveTest : 0,
);

const costOfCasting = (node: ts.Node | undefined, graph: FlowGraph): number =>
  graph.falseToCast.has(node) ? COST.falseCast : graph.hardToCast.has(node) ? COST.doubleCast : COST.cast;

export function costOfAsserting(value: Value, denied: Nulls, evidence: number, graph: FlowGraph): number {
  const { node } = value;
  if (graph.seenNull.has(innermost(node))) return COST.againstSighting;
  if (literalNull(node) && isInTeardown(node, graph.checker) && ts.isBinaryExpression(node.parent))
    return COST.outsideLifetime;
  const least = graph.uneditable.has(node) ? costOfRefused(node) : costByForm(value, graph);
  if (least > COST.contradiction) return Math.max(evidence, least);
  const ruledOut = nullsRuledOutAt(node, graph.checker) | nullsTestedOutAt(node, graph);
  if (!(denied & ~ruledOut)) return COST.ruledOut;
  // The compiler sees a null here that the code has used or overwritten already.
  const isPhantom = value.origins.length === 0 && value.inbound.every(({ spurious }) => spurious);
  const plain = isPhantom ? least : costOfRisking(value, least, evidence, graph);
  // Between equals, the caller asserts, and a function's inferred result stays true.
  const cost = plain + (isInferredResult(node) ? 5 : 0);
  // Never having seen a null only breaks a tie.
  return graph.held.has(node) ? cost - 1 : cost;
}

function costOfRisking(value: Value, least: number, evidence: number, graph: FlowGraph): number {
  const doubt = costOfDoubt(value, graph);
  const own = Math.max(least, doubt);
  // Evidence makes all places on a null's way equally dear. Of those, the one that is least doubtful in itself is best,
  // and then the last, which leaves the inferred types before it true.
  const isEarly = doubt > 0 && value.outbound.some(({ to }) => to?.kind === 'slot' && to.inferred && isWhole(to));
  const rank = Math.floor(own / COST.assertion) - 1;
  return Math.max(own, evidence + 3 * rank + (isEarly ? 2 : 0));
}

/** Past a member or an element, the next place to stop would be a cast of what holds it. */
const isWhole = ({ role }: Slot): boolean => role === 'variable' || role === 'result';

/** The error is real, and in a template that no comment can silence it would hold the flag off. */
const costOfRefused = (node: ts.Node): number => (lacksDirectives(node) ? COST.lie : COST.unassertable);

const costOfDoubt = memoized(({ node }: Value, graph: FlowGraph): number => {
  const fate = fateOf(node, graph);
  if (fate === 'maybe used') return COST.premature;
  // An argument that nothing uses is as likely to be a mistake as to be allowed.
  if (fate === 'used' || isCall(withParens(node).parent)) return 0;
  return awaitsQuery(node, graph.checker) ? COST.aboveTest : COST.unproven;
});

const costByForm = memoized(({ node }: Value, { checker, options }: FlowGraph): number => {
  if (yieldsLiteralNull(node) || isChainedOn(node)) return COST.lie;
  if (!isWrappable(node, checker, options)) return isBeyondSuppression(node) ? COST.lie : COST.unassertable;
  // Once a test has left nothing but the null, a `!` would give the value back its whole type.
  if (
    nullBranchesOf(node.parent).includes(node) &&
    !valuesOf(checker.getTypeAtLocation(node)).some((it) => !isNever(it))
  )
    return COST.lie;
  const allowsForNull = ts.isOptionalChain(node) || operatorOf(node) === ts.SyntaxKind.AmpersandAmpersandToken;
  return allowsForNull ? COST.contradiction : COST.assertion;
});

/** Whether a function's result is inferred from the value. A short callback has no caller to assert in its place. */
function isInferredResult(value: ts.Node): boolean {
  const { parent } = value;
  if (nullBranchesOf(parent).includes(value as ts.Expression)) return isInferredResult(parent);
  const isNamedArrow = ts.isArrowFunction(parent) && initializerOf(parent.parent) === parent;
  return (ts.isReturnStatement(parent) || isNamedArrow) && !enclosingFunction(value)?.type;
}
