import type { ts } from 'ts-morph';
import type { OtherChoice } from '../../transforms/fix';
import { entryOf, memoized } from '../base/memoized';
import { literalNull } from '../language/syntax';
import type { FlowGraph } from '../trace/graph';
import type { Slot, Value } from '../trace/vertices';
import { decide } from './decide';
import { ruledOrigins, startsUnset } from './rulings';
import type { Verdict } from './verdict';

/** The verdicts that overruling one slot or another would give. */
const othersTo = memoized<Verdict, [], Map<Slot, Verdict>>(() => new Map());

/**
 * What overruling a slot would change, by making the cut again. It is an estimate, since an assertion is written only
 * where the compiler asks for it. `asserted` holds those of the plan.
 */
export function costOfOverruling(
  slot: Slot,
  graph: FlowGraph,
  verdict: Verdict,
  asserted: ReadonlySet<ts.Node>,
): OtherChoice {
  const isNullable = verdict.nullsAt(slot) !== 0;
  const other = entryOf(othersTo(verdict), slot, () =>
    underOtherRuling(slot, isNullable, graph, () => decide(graph, verdict)),
  );
  const gone = [...verdict.stops].filter((it) => asserted.has(it.node) && !other.stops.has(it));
  const added = [...other.stops].filter((it) => !verdict.stops.has(it));
  const change = (isCounted: (value: Value) => boolean): number =>
    added.filter(isCounted).length - gone.filter(isCounted).length;
  const cutsOf = ({ severed }: Verdict): number => new Set([...severed].map((it) => it.castAt ?? it.from.node)).size;
  const definite = startsUnset(slot) && graph.options.strictPropertyInitialization ? (isNullable ? 1 : -1) : 0;
  return {
    assertions: change(({ node }) => !literalNull(node)),
    assertedNulls: change(({ node }) => literalNull(node) !== 0),
    otherHatches: cutsOf(other) - cutsOf(verdict) + definite,
    isEstimate: true,
  };
}

function underOtherRuling(slot: Slot, isNullable: boolean, graph: FlowGraph, work: () => Verdict): Verdict {
  const { ruling } = slot;
  const origins = slot.origins.splice(0);
  slot.ruling = isNullable ? 'nonNull' : 'nullable';
  if (!isNullable) for (const origin of ruledOrigins(slot, graph)) graph.addOrigin(slot, origin);
  try {
    return work();
  } finally {
    slot.ruling = ruling;
    slot.origins.splice(0, Infinity, ...origins);
  }
}
