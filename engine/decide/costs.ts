import { ts } from 'ts-morph';
import type { Nulls } from '../../transforms/support/nulls';
import { enclosingFunction, operatorOf, yieldsLiteralNull } from '../../transforms/support/syntax';
import type { Origin, Slot, Value } from '../trace/vertices';

/** What each way of stopping a null costs. The gaps between the tiers are what makes evidence outrank counting. */
export const COST = {
  presumption: 95,
  assertion: 100,
  cast: 150,
  /** On `a?.b` or `a && a.b`, whose author has just allowed for a null. */
  contradiction: 250,
  /** Widening a parameter whose function throws on null. */
  againstIntent: 2_000,
  /** Stopping the flow above a test: the assertion would be false. */
  aboveTest: 10_000,
  lie: 100_000,
  suppression: 1_000_000,
};

/** Widening is never free: code that the compiler does not see reads these types too. */
const WIDENING: Record<Slot['role'], number> = { variable: 10, result: 20, parameter: 30, field: 45, part: 110 };

export function costOfWidening(slot: Slot, nulls: Nulls): number {
  return slot.inferred || slot.declared & nulls ? 0 : WIDENING[slot.role];
}

/** Keeping a null out of the slot at which it starts. */
export function costOfIgnoring({ presumed, castable, kind }: Origin, isAboveTest: boolean): number {
  if (presumed) return COST.presumption;
  if (castable) return isAboveTest ? COST.aboveTest : COST.cast;
  return kind === 'unset' ? COST.aboveTest * 2 : COST.suppression * 2;
}

export function costOfAsserting({ node }: Value, isAboveTest: boolean): number {
  if (yieldsLiteralNull(node)) return COST.lie;
  if (isAboveTest) return COST.aboveTest;
  if (ts.isOptionalChain(node) || operatorOf(node) === ts.SyntaxKind.AmpersandAmpersandToken) return COST.contradiction;
  // Between equals, the caller asserts, and a function's inferred result stays true.
  const isInferredResult = ts.isReturnStatement(node.parent) && !enclosingFunction(node)?.type;
  return COST.assertion + (isInferredResult ? 5 : 0);
}
