import { ts } from 'ts-morph';
import { valuesOf, type Nulls } from '../language/nulls';
import { initializerOf } from '../language/syntax';
import type { FlowGraph } from '../trace/graph';
import type { Slot, Value, Vertex } from '../trace/vertices';
import type { Annotations } from './annotations';
import type { Claim } from './claims';
import type { Verdict } from './verdict';

/** Turns one round's verdict into the assertions and annotations that the round's claims ask for. */
export class Settlement {
  private readonly assertedBefore: ReadonlySet<Value>;

  constructor(
    private readonly graph: FlowGraph,
    private readonly annotations: Annotations,
    /** Added to, with the code of the error that asks for each. */
    private readonly asserted: Map<Value, number>,
    /** The verdict that the draft under review carries out. */
    private readonly before: Verdict,
  ) {
    this.assertedBefore = new Set(asserted.keys());
  }

  /** Says whether the next draft does anything new about the claim. If not, the verdict is no answer to its error. */
  meet(claim: Claim, verdict: Verdict): boolean {
    const { from, nulls, code } = claim;
    if (!from) return this.admit(claim, nulls, verdict);
    const isStoppedAnew = this.assertAbove(from, code, verdict);
    const arriving = verdict.stopsAt(from) ? 0 : verdict.nullsAt(from) & nulls;
    if (arriving) return this.admit(claim, arriving, verdict);
    return isStoppedAnew || (this.before.nullsAt(from) & ~verdict.nullsAt(from) & nulls) !== 0;
  }

  /** Asserts the stops from which the vertex's type is inferred. Says whether an edit up there is new. */
  private assertAbove(from: Vertex, code: number, verdict: Verdict): boolean {
    let isNew = false;
    const above = new Set([from]);
    for (const at of above) {
      const slots =
        at.kind === 'slot' ? [at] : this.graph.slotsReadBy(at.node).filter((it) => this.graph.slots.isPlaceholder(it));
      isNew ||= slots.some((slot) => this.annotations.isFresh(slot));
      if (at.kind === 'value' && verdict.stopsAt(at)) {
        if (!this.asserted.has(at)) this.assert(at, code);
        isNew ||= !this.assertedBefore.has(at);
      } else if (at.kind === 'value' || at.inferred) for (const edge of at.inbound) above.add(edge.from);
    }
    return isNew;
  }

  /** Annotates the inferred slots that are to admit the nulls. Says whether all do, and any for the first time. */
  private admit({ to, code, isNews }: Claim, nulls: Nulls, verdict: Verdict): boolean {
    if (to.length === 0 || to.some((slot) => nulls & ~verdict.nullsAt(slot))) return false;
    const grows = (slot: Slot): boolean => (verdict.nullsAt(slot) & ~this.before.nullsAt(slot) & ~slot.declared) !== 0;
    // What starts as `null as T` takes its type from the cast, which may be about to admit the null.
    const followsCast = (slot: Slot): boolean => {
      const value = initializerOf(slot.node);
      return !!value && ts.isAssertionExpression(value) && this.graph.slotsReadBy(value).some(grows);
    };
    for (const slot of to) if (slot.inferred && !followsCast(slot)) this.annotations.demand(slot, code);
    return isNews || to.some((slot) => this.annotations.isFresh(slot) || grows(slot));
  }

  private assert(value: Value, code: number): void {
    this.asserted.set(value, code);
    // `let best = null` shows as `any`, which would leave a reader to guess what the `!` on it is for.
    const { slots, checker } = this.graph;
    for (const slot of ts.isIdentifier(value.node) ? this.graph.slotsReadBy(value.node) : []) {
      if (slots.isEvolving(slot.node) && initializerOf(slot.node)) this.annotations.demand(slot, code);
    }
    // Of a member that holds only null, as one that a form fills unseen does, the `!` would leave nothing.
    if (!ts.isPropertyAccessExpression(value.node) || valuesOf(checker.getTypeAtLocation(value.node)).length > 0)
      return;
    for (const slot of this.graph.slotsReadBy(value.node))
      if (slots.isPlaceholder(slot)) this.annotations.demand(slot, code);
  }
}
