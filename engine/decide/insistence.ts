import { ts } from 'ts-morph';
import { nullsIn } from '../language/nulls';
import type { FlowGraph } from '../trace/graph';
import type { Vertex } from '../trace/vertices';
import type { Annotations } from './annotations';
import type { Verdict } from './verdict';

/** A null that is known from outside the code raises no error, so an inferred type is made to admit it unasked. */
export function annotateInsisting(graph: FlowGraph, verdict: Verdict, annotations: Annotations): void {
  for (const slot of graph.sources) {
    if (slot.kind !== 'slot' || !slot.inferred || ts.isFunctionLike(slot.node)) continue;
    const origins = slot.origins.filter(({ insists, nulls }) => insists && nulls & verdict.nullsAt(slot));
    if (origins.length === 0) continue;
    const inferredAnyway = slot.inbound.reduce(
      (nulls, { from, givesUndefined }) =>
        verdict.stopsAt(from) || givesUndefined || !isSeenByCompiler(from, verdict)
          ? nulls
          : nulls | verdict.nullsAt(from),
      nullsIn(graph.checker.getTypeAtLocation(slot.node), graph.checker),
    );
    if (origins.some(({ nulls }) => nulls & ~inferredAnyway)) annotations.demand(slot, origins[0].code);
  }
}

/** A null that starts at an expression on the word of outside evidence is in no type. */
function isSeenByCompiler(vertex: Vertex, verdict: Verdict): boolean {
  const cameBy = verdict.cameBy.get(vertex);
  return vertex.kind === 'slot' || !cameBy || 'from' in cameBy || !cameBy.insists;
}
