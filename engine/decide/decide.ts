import { BOTH, NULL, UNDEFINED, type Nulls } from '../language/nulls';
import { literalNull } from '../language/syntax';
import type { FlowGraph } from '../trace/graph';
import type { Test } from '../trace/usage';
import type { Edge, Origin, Slot, Value, Vertex } from '../trace/vertices';
import { COST, costOfAsserting, costOfIgnoring, costOfWidening } from './costs';
import { isPrecondition, isTestedNearby, testAt, untestedTeardownTargets } from './evidence';
import { isInTeardown } from './lifetime';
import { Network } from './min-cut';

/** Where null goes once the flow has been stopped. */
export class Verdict {
  /** The nulls that arrive at each vertex, the stops included. */
  readonly nulls = new Map<Vertex, Nulls>();
  /** How a null first came to each vertex. */
  readonly cameBy = new Map<Vertex, Edge | Origin>();
  /** The expressions to assert. */
  readonly stops = new Set<Value>();
  /** The links that a cast, or failing that a suppression, has to part. */
  readonly parted = new Set<Edge>();
  /** For each vertex above a test, the nearest one. */
  readonly testBelow = new Map<Vertex, Test>();

  nullsAt(vertex: Vertex): Nulls {
    return this.nulls.get(vertex) ?? 0;
  }
}

/** Decides which slots admit null and where its flow is stopped: by evidence, and then at the least cost. */
export function decide(graph: FlowGraph, previous: Verdict): Verdict {
  const dormant = new Map<Value, Slot[]>();
  for (const source of graph.sources) {
    const targets = source.kind === 'value' && literalNull(source.node) && untestedTeardownTargets(source, graph);
    // Waking takes another cut, so what the last verdict woke starts awake.
    if (targets && !targets.every((slot) => admitsNull(slot, previous))) dormant.set(source, targets);
  }
  for (;;) {
    const verdict = new Verdict();
    for (const value of dormant.keys()) verdict.stops.add(value);
    // `null` goes first, since `?.` turns it into `undefined` and nothing does the reverse.
    for (const kind of [NULL, UNDEFINED]) cut(graph, verdict, kind);
    // A field that admits null anyway has no use for a `null!` in its teardown.
    const woken = [...dormant].filter(([, slots]) => slots.every((slot) => admitsNull(slot, verdict)));
    if (!woken.length) return verdict;
    for (const [value] of woken) dormant.delete(value);
  }
}

const admitsNull = (slot: Slot, verdict: Verdict): boolean => (slot.declared | verdict.nullsAt(slot)) !== 0;

const isContents = (vertex: Vertex): boolean => vertex.kind === 'slot' && vertex.role === 'part';

type Entry = [Vertex, Edge | Origin];

function cut(graph: FlowGraph, verdict: Verdict, kind: Nulls): void {
  const entries = entriesOf(graph, verdict, kind);
  const passes = (edge: Edge): boolean => (edge.nulls & kind) !== 0 && !(edge.givesUndefined && kind === NULL);
  const isStopped = (vertex: Vertex): boolean => vertex.kind === 'value' && verdict.stops.has(vertex);
  const onward = (vertex: Vertex): Edge[] => (isStopped(vertex) ? [] : graph.edgesFrom(vertex).filter(passes));

  // Working out a slot's edges can add one to a value that has been passed already.
  let reachable = spread(entries, onward);
  for (let size = 0; size < reachable.size; reachable = spread(entries, onward)) size = reachable.size;
  const certain = spread(
    entries.filter(([, entry]) => !(entry as Origin).presumed),
    onward,
  );
  const aboveTest = aboveTests(certain, kind, passes);
  const directlyAbove = aboveTests(certain, kind, (edge) => passes(edge) && !isContents(edge.from));
  // A null that the code itself makes does arrive, where one that a type merely allows may not.
  const isMade = ([vertex, entry]: Entry): boolean =>
    entry.kind === 'literal' && !isInTeardown(vertex.node, graph.checker);
  const made = spread(entries.filter(isMade), onward);
  const evidenceAt = (vertex?: Vertex): number => {
    if (!vertex) return 0;
    if (directlyAbove.has(vertex)) return COST.aboveTest;
    const isLikely = aboveTest.has(vertex) || made.has(vertex);
    return isLikely || (vertex.kind === 'value' && isTestedNearby(vertex, graph)) ? COST.likelyFalse : 0;
  };

  const network = new Network();
  // A vertex is two nodes, so that cutting between them is asserting it.
  const ids = new Map<Vertex, [number, number]>();
  for (const vertex of reachable.keys()) ids.set(vertex, [network.addNode(), network.addNode()]);
  for (const [vertex, entry] of entries) {
    network.addArc(network.source, ids.get(vertex)![0], costOfIgnoring(entry as Origin, evidenceAt(vertex)));
  }
  for (const [vertex, [enter, leave]] of ids) {
    if (vertex.kind === 'value') {
      network.addArc(enter, leave, costOfAsserting(vertex, evidenceAt(vertex), graph));
      if (isPrecondition(vertex)) network.addArc(enter, network.sink, COST.againstIntent);
    } else {
      network.addArc(enter, leave, Infinity);
      network.addArc(enter, network.sink, costOfWidening(vertex, kind, graph));
    }
    for (const edge of onward(vertex)) {
      const cost = !edge.castAt ? COST.suppression : Math.max(COST.cast, evidenceAt(edge.to));
      network.addArc(leave, edge.to ? ids.get(edge.to)![0] : network.sink, cost);
    }
  }

  const side = network.minimumCut();
  const enters = (vertex?: Vertex): boolean => vertex !== undefined && side[ids.get(vertex)![0]];
  const admitted = spread(
    entries.filter(([vertex]) => enters(vertex)),
    (vertex) => {
      if (vertex.kind === 'value' && !side[ids.get(vertex)![1]]) verdict.stops.add(vertex);
      for (const edge of onward(vertex)) if (!enters(edge.to)) verdict.parted.add(edge);
      return onward(vertex).filter((edge) => enters(edge.to));
    },
  );
  for (const [vertex, cameBy] of admitted) {
    verdict.nulls.set(vertex, verdict.nullsAt(vertex) | kind);
    if (!verdict.cameBy.has(vertex)) verdict.cameBy.set(vertex, cameBy);
  }
  for (const [vertex, test] of aboveTest) if (!verdict.testBelow.has(vertex)) verdict.testBelow.set(vertex, test);
}

/** Where this kind of null starts, literals first, since they make the plainest explanations. */
function entriesOf(graph: FlowGraph, verdict: Verdict, kind: Nulls): Entry[] {
  const entries: Entry[] = [];
  for (const vertex of graph.sources) {
    for (const origin of vertex.origins) if (origin.nulls & kind) entries.push([vertex, origin]);
  }
  entries.sort(([, a], [, b]) => Number(b.kind === 'literal') - Number(a.kind === 'literal'));
  for (const vertex of kind === UNDEFINED ? verdict.nulls.keys() : []) {
    if (vertex.kind !== 'value' || verdict.stops.has(vertex)) continue;
    for (const edge of vertex.outbound) if (edge.givesUndefined && edge.nulls & BOTH) entries.push([edge.to!, edge]);
  }
  return entries;
}

/** Breadth first, so that each vertex remembers a shortest way to it. */
function spread(entries: Entry[], onward: (vertex: Vertex) => Edge[]): Map<Vertex, Edge | Origin> {
  const reached = new Map<Vertex, Edge | Origin>();
  for (const [vertex, entry] of entries) if (!reached.has(vertex)) reached.set(vertex, entry);
  for (const vertex of reached.keys()) {
    for (const edge of onward(vertex)) if (edge.to && !reached.has(edge.to)) reached.set(edge.to, edge);
  }
  return reached;
}

/** The vertices whose value the code goes on to test: they really can be null. */
function aboveTests(reachable: Map<Vertex, unknown>, kind: Nulls, passes: (edge: Edge) => boolean): Map<Vertex, Test> {
  const above = new Map<Vertex, Test>();
  for (const vertex of reachable.keys()) {
    const test = testAt(vertex);
    if (test && test.nulls & kind) above.set(vertex, test);
  }
  for (const [vertex, test] of above) {
    for (const edge of vertex.inbound) {
      if (passes(edge) && !edge.spurious && reachable.has(edge.from) && !above.has(edge.from))
        above.set(edge.from, test);
    }
  }
  return above;
}
