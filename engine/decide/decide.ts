import { NULL, UNDEFINED } from '../language/nulls';
import { literalNull } from '../language/syntax';
import type { FlowGraph } from '../trace/graph';
import type { Slot, Value } from '../trace/vertices';
import { Cut } from './cut';
import { untestedTeardownTargets } from './evidence';
import { standInTargets } from './stand-ins';
import { Verdict } from './verdict';

/** Decides which slots admit null and where its flow is stopped: by evidence, and then at the least cost. */
export function decide(graph: FlowGraph, previous: Verdict): Verdict {
  // The nulls that teardown stores, or a test passes, where no code tests for them. Each is asserted, unless it is admitted anyway.
  const outOfUse = new Map<Value, Slot[]>();
  for (const source of graph.sources) {
    if (source.kind !== 'value' || !literalNull(source.node)) continue;
    const targets = untestedTeardownTargets(source, graph) ?? standInTargets(source, graph);
    // Letting one flow takes another cut, so those that flowed in the last verdict do from the start.
    if (targets && !targets.every((slot) => admitsNull(slot, previous))) outOfUse.set(source, targets);
  }
  for (;;) {
    const verdict = new Verdict();
    for (const value of outOfUse.keys()) verdict.stops.add(value);
    // `null` goes first, since `?.` turns it into `undefined` and nothing does the reverse.
    for (const kind of [NULL, UNDEFINED]) new Cut(graph, verdict, kind).solve();
    const admitted = [...outOfUse].filter(([, slots]) => slots.every((slot) => admitsNull(slot, verdict)));
    if (!admitted.length) return verdict;
    for (const [value] of admitted) outOfUse.delete(value);
  }
}

const admitsNull = (slot: Slot, verdict: Verdict): boolean => (slot.declared | verdict.nullsAt(slot)) !== 0;
