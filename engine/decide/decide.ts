import { NULL, UNDEFINED } from '../language/nulls';
import { literalNull } from '../language/syntax';
import type { FlowGraph } from '../trace/graph';
import type { Slot, Value } from '../trace/vertices';
import { Cut } from './cut';
import { untestedTeardownTargets } from './evidence';
import { Verdict } from './verdict';

/** Decides which slots admit null and where its flow is stopped: by evidence, and then at the least cost. */
export function decide(graph: FlowGraph, previous: Verdict): Verdict {
  // The nulls that teardown stores in untested fields. Each is asserted, unless its fields admit null anyway.
  const inTeardown = new Map<Value, Slot[]>();
  for (const source of graph.sources) {
    const targets = source.kind === 'value' && literalNull(source.node) && untestedTeardownTargets(source, graph);
    // Letting one flow takes another cut, so those that flowed in the last verdict do from the start.
    if (targets && !targets.every((slot) => admitsNull(slot, previous))) inTeardown.set(source, targets);
  }
  for (;;) {
    const verdict = new Verdict();
    for (const value of inTeardown.keys()) verdict.stops.add(value);
    // `null` goes first, since `?.` turns it into `undefined` and nothing does the reverse.
    for (const kind of [NULL, UNDEFINED]) new Cut(graph, verdict, kind).solve();
    const admitted = [...inTeardown].filter(([, slots]) => slots.every((slot) => admitsNull(slot, verdict)));
    if (!admitted.length) return verdict;
    for (const [value] of admitted) inTeardown.delete(value);
  }
}

const admitsNull = (slot: Slot, verdict: Verdict): boolean => (slot.declared | verdict.nullsAt(slot)) !== 0;
