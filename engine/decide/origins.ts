import { ts } from 'ts-morph';
import type { Draft } from '../draft/draft';
import { nullsIn, spell, UNDEFINED, valuesOf, type Nulls } from '../language/nulls';
import { initializerOf, literalNull, nullBranchesOf, quote, returnsOf, siteOf, symbolAt } from '../language/syntax';
import { templateExpressionOf } from '../language/templates';
import type { FlowGraph } from '../trace/graph';
import { canFallOff } from '../trace/narrowing';
import type { Origin, Slot, Vertex } from '../trace/vertices';
import type { Annotations } from './annotations';
import type { Verdict } from './verdict';

/** Follows a null that the compiler has seen back to where it starts, through everything whose type is inferred. */
export class OriginFinder {
  private readonly traced = new Map<Vertex, Nulls>();

  constructor(
    private readonly graph: FlowGraph,
    private readonly draft: Draft,
    /** The verdict that the draft carries out. Its nulls need no tracing. */
    private readonly known: Verdict,
    private readonly annotations: Annotations,
  ) {}

  trace(vertex: Vertex, nulls: Nulls, code: number): void {
    const fresh = nulls & ~(this.traced.get(vertex) ?? 0) & ~this.known.nullsAt(vertex);
    if (!fresh) return;
    this.traced.set(vertex, fresh | (this.traced.get(vertex) ?? 0));
    let unexplained = fresh;
    for (const [from, passing] of this.suppliersOf(vertex)) {
      const supplied = fresh & passing & (from.kind === 'value' ? this.nullsOf(from.node) : -1);
      this.trace(from, supplied, code);
      unexplained &= ~supplied;
    }
    if (vertex.kind === 'slot' && ts.isFunctionLike(vertex.node) && endsWithoutValue(vertex.node))
      unexplained |= fresh & UNDEFINED;
    if (unexplained && !this.becomesDefinite(vertex, code) && !this.awaitsItsType(vertex, code))
      this.startAt(vertex, unexplained, code);
  }

  /** Says whether that is news. */
  startAt(vertex: Vertex, nulls: Nulls, code: number): boolean {
    return this.graph.addOrigin(vertex, { ...this.describe(vertex, nulls), nulls, code });
  }

  /** Whether the slot is where these nulls come from. */
  holds(slot: Slot, nulls: Nulls): boolean {
    return ((slot.declared | this.known.nullsAt(slot)) & nulls) !== 0 || (slot.inferred && this.canSupply(slot));
  }

  /** Traces whatever nulls are stored in the slot. */
  traceStores({ stores }: Slot, code: number): void {
    for (const store of stores) this.trace(this.graph.value(store), this.nullsOf(store), code);
  }

  /** Declares an untyped variable that the vertex reads to be assigned, where that suits it. Says whether it does. */
  becomesDefinite(vertex: Vertex, code: number): boolean {
    const [slot] = vertex.kind === 'value' && ts.isIdentifier(vertex.node) ? this.graph.slotsReadBy(vertex.node) : [];
    const isUnset =
      slot && this.graph.slots.isEvolving(slot.node) && !initializerOf(slot.node) && !this.canSupply(slot);
    return isUnset && this.annotations.declareDefinite(slot, code);
  }

  /** What starts as `null` has no other type, and so seems null even where it has just been set. Its annotation will tell. */
  private awaitsItsType(vertex: Vertex, code: number): boolean {
    const { graph, annotations } = this;
    const read = vertex.kind === 'value' && !ts.isOptionalChain(vertex.node) ? graph.slotsReadBy(vertex.node) : [];
    const slot = read.find((it) => graph.slots.isPlaceholder(it) && !annotations.isWritten(it));
    if (!slot || valuesOf(graph.checker.getTypeAtLocation(vertex.node)).length > 0) return false;
    annotations.demand(slot, code);
    return annotations.isFresh(slot);
  }

  private suppliersOf(vertex: Vertex): [Vertex, Nulls][] {
    const { graph } = this;
    if (vertex.kind === 'slot') {
      const suppliers = vertex.inferred
        ? [...vertex.stores.map((store) => graph.value(store)), ...this.slotsAbove(vertex)]
        : [];
      return suppliers.map((supplier) => [supplier, -1]);
    }
    const branches = nullBranchesOf(vertex.node);
    if (branches.length) return branches.map((branch) => [graph.value(branch), -1]);
    const slots = graph
      .slotsReadBy(vertex.node)
      .filter((slot) => slot.inferred && slot.stores.length + this.slotsAbove(slot).length);
    if (!slots.length || ts.isOptionalChain(vertex.node)) return [];
    for (const slot of slots) graph.edgesFrom(slot);
    return vertex.inbound
      .filter(({ from }) =>
        from.kind === 'value' ? from.node.parent !== vertex.node : slots.includes(from) && this.canSupply(from),
      )
      .map(({ from, nulls }) => [from, nulls]);
  }

  private canSupply(slot: Slot): boolean {
    return this.storesNull(slot) || this.slotsAbove(slot).length > 0;
  }

  private storesNull({ node, stores }: Slot): boolean {
    return stores.some((store) => this.nullsOf(store)) || (ts.isFunctionLike(node) && endsWithoutValue(node));
  }

  /** The inferred slots from which a callback's parameter, a loop variable or a destructured name gets a null. */
  private slotsAbove(slot: Slot): Slot[] {
    const { places, slots } = this.graph;
    const above = (slot.call ? [] : places.suppliersOf(slot.node)).flatMap((place) => slots.readAt(place));
    return above.filter(
      (it) => it.inferred && this.storesNull(it) && this.graph.edgesFrom(it).some(({ to }) => to === slot),
    );
  }

  /** As the draft has it, with any assertion that was added. */
  private nullsOf(original: ts.Node): Nulls {
    const node = this.draft.nodeFor(siteOf(original));
    if (!node || ts.isNonNullExpression(node.parent)) return 0;
    return literalNull(node) || nullsIn(this.draft.checker.getTypeAtLocation(node), this.draft.checker);
  }

  private describe(vertex: Vertex, nulls: Nulls): Pick<Origin, 'kind' | 'note' | 'at'> {
    const { node } = vertex;
    if (vertex.kind === 'slot') {
      const at = (node as ts.NamedDeclaration).name ?? node;
      if (ts.isFunctionLike(node)) return { kind: 'literal', note: 'the function can end without a value', at };
      return { kind: 'declared', note: `${quote(at)} allows ${spell(nulls, ' or ')}`, at };
    }
    if (literalNull(node)) return { kind: 'literal', note: `the code writes ${quote(node)}` };
    if (templateExpressionOf(node)?.startsNull)
      return { kind: 'literal', note: `${quote(node)} is null until its first value` };
    const declaration = symbolAt(node, this.graph.checker)?.valueDeclaration;
    if (declaration && ts.isVariableDeclaration(declaration) && !declaration.initializer && !declaration.type) {
      return { kind: 'unset', note: `${quote(node)} may not be assigned yet` };
    }
    const isOptional = nulls === UNDEFINED && (declaration as ts.ParameterDeclaration | undefined)?.questionToken;
    return {
      kind: 'declared',
      note: `${quote(node)} ${isOptional ? 'is optional' : `may be ${spell(nulls, ' or ')}`}`,
    };
  }
}

const endsWithoutValue = (fn: ts.SignatureDeclaration): boolean => canFallOff(fn) || returnsOf(fn).includes(undefined);
