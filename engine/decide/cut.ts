import { ts } from 'ts-morph';
import { BOTH, NULL, UNDEFINED, type Nulls } from '../language/nulls';
import { literalNull } from '../language/syntax';
import type { FlowGraph } from '../trace/graph';
import type { Test } from '../trace/usage';
import type { Edge, Origin, Vertex } from '../trace/vertices';
import { COST, costOfArriving, costOfAsserting, costOfIgnoring, costOfSevering } from './costs';
import { isOutOfPlaceAt, isTestedNearby, testAt } from './evidence';
import { isInTeardown } from './lifetime';
import { Network } from './min-cut';
import type { Verdict } from './verdict';

type Entry = [Vertex, Edge | Origin];

/** The cheapest way to stop one kind of null, between where it starts and where a value is needed. */
export class Cut {
  private readonly entries: Entry[];

  constructor(
    private readonly graph: FlowGraph,
    private readonly verdict: Verdict,
    private readonly kind: Nulls,
  ) {
    this.entries = entriesOf(graph, verdict, kind);
  }

  /** Adds its stops, and where the null then goes, to the verdict. */
  solve(): void {
    const { verdict, entries, onward } = this;
    // Working out a slot's edges can add one to a value that has been passed already.
    let reachable: Map<Vertex, Edge | Origin>;
    let expansions;
    do [expansions, reachable] = [this.graph.expansions, spread(entries, onward)];
    while (expansions < this.graph.expansions);

    const network = new Network();
    // A vertex is two nodes, so that cutting between them is asserting it.
    const nodes = new Map(
      [...reachable.keys()].map((it) => [it, { enter: network.addNode(), leave: network.addNode() }]),
    );
    const evidenceAt = this.weighEvidence(reachable);
    // The nothing that `hook?.()` gives is part of the normal course of things.
    const routine = new Set<Vertex>(
      this.kind === UNDEFINED ? this.graph.found.optionalCalls.map((call) => this.graph.value(call)) : [],
    );
    for (const vertex of routine) for (const { to } of onward(vertex)) if (to) routine.add(to);
    for (const [vertex, entry] of entries) {
      network.addArc(
        network.source,
        nodes.get(vertex)!.enter,
        costOfIgnoring(entry as Origin, evidenceAt(vertex), this.graph),
      );
    }
    for (const [vertex, { enter, leave }] of nodes) {
      const isValue = vertex.kind === 'value';
      // A `!` denies both kinds, and so also a null that the first cut has let pass.
      const evidence = Math.max(evidenceAt(vertex), verdict.evidenceFor.get(vertex) ?? 0);
      const denied = this.kind | verdict.nullsAt(vertex);
      network.addArc(enter, leave, isValue ? costOfAsserting(vertex, denied, evidence, this.graph) : Infinity);
      network.addArc(enter, network.sink, costOfArriving(vertex, this.kind, routine.has(vertex), this.graph));
      for (const edge of onward(vertex)) {
        network.addArc(
          leave,
          edge.to ? nodes.get(edge.to)!.enter : network.sink,
          costOfSevering(edge, evidenceAt(edge.to), this.graph),
        );
      }
    }

    const isNull = network.minimumCut();
    const enters = (vertex?: Vertex): boolean => vertex !== undefined && isNull[nodes.get(vertex)!.enter];
    const admitted = spread(
      entries.filter(([vertex]) => enters(vertex)),
      (vertex) => {
        if (vertex.kind === 'value' && !isNull[nodes.get(vertex)!.leave]) verdict.stops.add(vertex);
        for (const edge of onward(vertex)) if (!enters(edge.to)) verdict.severed.add(edge);
        return onward(vertex).filter((edge) => enters(edge.to));
      },
    );
    for (const [vertex, cameBy] of admitted) {
      verdict.nulls.set(vertex, verdict.nullsAt(vertex) | this.kind);
      if (this.kind === NULL) verdict.evidenceFor.set(vertex, evidenceAt(vertex));
      if (!verdict.cameBy.has(vertex)) verdict.cameBy.set(vertex, cameBy);
    }
  }

  /** Gives the price that the code's own evidence puts on denying the null at a vertex. */
  private weighEvidence(reachable: Map<Vertex, unknown>): (vertex?: Vertex) => number {
    const { graph, verdict, kind, passes } = this;
    const from = (isWanted: (entry: Entry) => boolean): Map<Vertex, unknown> =>
      spread(this.entries.filter(isWanted), this.onward);
    const certain = from(([, entry]) => !(entry as Origin).presumed);
    const aboveTest = aboveTests(certain, kind, passes);
    const directlyAbove = aboveTests(
      certain,
      kind,
      (edge) => passes(edge) && (!isContents(edge.from) || isState(edge.from)) && !admitsAlready(edge.to, kind),
    );
    // A null that the code itself makes does arrive, where one that a type merely allows may not.
    const made = from(([vertex, entry]) => entry.kind === 'literal' && !isInTeardown(vertex.node, graph.checker));
    const holding = spread(
      this.entries.filter(([vertex]) => made.has(vertex) && isPutIn(vertex)),
      (vertex) => this.onward(vertex).filter(({ to }) => to && isContents(to)),
    );
    const refused = aboveRefusals(reachable, this.onward, passes);
    for (const [vertex, test] of aboveTest) if (!verdict.testBelow.has(vertex)) verdict.testBelow.set(vertex, test);
    return (vertex) => {
      if (!vertex) return 0;
      const isHeldAndTested = isContents(vertex) && made.has(vertex) && aboveTest.has(vertex);
      if (directlyAbove.has(vertex) || holding.has(vertex) || isHeldAndTested) return COST.aboveTest;
      if (!refused.has(vertex)) return COST.avoidable;
      const isLikely = aboveTest.has(vertex) || made.has(vertex);
      return isLikely || (vertex.kind === 'value' && isTestedNearby(vertex, graph)) ? COST.likelyFalse : 0;
    };
  }

  private readonly passes = (edge: Edge): boolean =>
    (edge.nulls & this.kind) !== 0 && !(edge.givesUndefined && this.kind === NULL);

  private readonly onward = (vertex: Vertex): readonly Edge[] => {
    const edges = this.verdict.stopsAt(vertex) ? [] : this.graph.edgesFrom(vertex);
    return edges.every(this.passes) ? edges : edges.filter(this.passes);
  };
}

/** A test of what was always allowed to be null says little about any one of the values that it is given. */
const admitsAlready = (vertex: Vertex | undefined, kind: Nulls): boolean =>
  vertex?.kind === 'slot' && (vertex.declared & kind) !== 0;

const isContents = (vertex: Vertex): boolean => vertex.kind === 'slot' && vertex.role === 'part';

/**
 * The `User` of `useState<User>()` or `signal<User>()` is one value, and a test of it says as much as one of a variable.
 * Where it is written with a null, that null explains the test.
 */
const isState = (vertex: Vertex): boolean =>
  ts.isTypeNode(vertex.node) && ts.isCallExpression(vertex.node.parent) && !admitsAlready(vertex, BOTH);

/** The null of `subject.next(null)` or `list.push(null)`. It comes out again wherever the container is handed on. */
const isPutIn = ({ node }: Vertex): boolean =>
  literalNull(node) !== 0 && ts.isCallExpression(node.parent) && ts.isPropertyAccessExpression(node.parent.expression);

/** Where this kind of null starts, literals first, since they make the plainest explanations. */
function entriesOf(graph: FlowGraph, verdict: Verdict, kind: Nulls): Entry[] {
  const entries: Entry[] = [];
  for (const vertex of graph.sources) {
    if (graph.narrowed.has(vertex)) continue;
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
function spread(entries: Entry[], onward: (vertex: Vertex) => readonly Edge[]): Map<Vertex, Edge | Origin> {
  const reached = new Map<Vertex, Edge | Origin>();
  for (const [vertex, entry] of entries) if (!reached.has(vertex)) reached.set(vertex, entry);
  for (const vertex of reached.keys()) {
    for (const edge of onward(vertex)) if (edge.to && !reached.has(edge.to)) reached.set(edge.to, edge);
  }
  return reached;
}

/** The vertices from which the null can get to a use, to a type that cannot admit it, or where it is out of place. */
function aboveRefusals(
  reachable: Map<Vertex, unknown>,
  onward: (vertex: Vertex) => readonly Edge[],
  passes: (edge: Edge) => boolean,
): Set<Vertex> {
  const above = new Set(
    [...reachable.keys()].filter((vertex) => isOutOfPlaceAt(vertex) || onward(vertex).some(({ to }) => !to)),
  );
  for (const { inbound } of above)
    for (const edge of inbound) if (passes(edge) && reachable.has(edge.from)) above.add(edge.from);
  return above;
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
