// Tests pass bad input on purpose. A null that led straight to a throw says nothing of what a type should admit.
import { ts } from 'ts-morph';
import { isProbedParameter } from '../language/probe-sites';
import { enclosingFunction, innermost, isAccess, isCall, nullBranchesOf, outermost } from '../language/syntax';
import type { Counts } from '../model/sightings';
import type { FlowGraph } from '../trace/graph';
import { isStored } from '../trace/scan';
import { testOf } from '../trace/usage';
import type { Slot } from '../trace/vertices';
import { totalOf, type Sighted } from './sightings';

/** Tells from the counts alone how many of the nulls at a spot ended in a throw. */
export class BadInput {
  private readonly bySlot = new Map<Slot, number>();

  constructor(
    private readonly graph: FlowGraph,
    private readonly sighted: Sighted,
  ) {}

  /** Whether throws account for every null that was seen here. */
  explains(node: ts.Node, counts: Counts): boolean {
    const { places, slots } = this.graph;
    const isParameter = isProbedParameter(node);
    const [slot] = (isParameter ? places.ofDeclaration(node.parent) : places.of(node)).flatMap(
      (it) => slots.at(it) ?? [],
    );
    // Another function that throws on a field's null may do so much later.
    const isNear = (read: ts.Node): boolean => enclosingFunction(read) === enclosingFunction(node);
    const nearby = slot && isLocal(slot) ? this.thrownFrom(slot) : this.sumOver(slot?.reads.filter(isNear) ?? []);
    return Math.max(nearby, isParameter ? 0 : this.thrownAt(node)) >= nullsOf(counts);
  }

  private thrownFrom(slot: Slot): number {
    if (!this.bySlot.has(slot)) this.bySlot.set(slot, 0).set(slot, this.sumOver(slot.reads));
    return this.bySlot.get(slot)!;
  }

  private sumOver(reads: ts.Node[]): number {
    return reads.reduce((sum, read) => sum + this.thrownAt(read), 0);
  }

  private thrownAt(read: ts.Node): number {
    const { checker, places, slots } = this.graph;
    let node = outermost(read);
    // A function that is missing gets no probe of its own, and throws as often as it is called.
    if (isCall(node.parent) && node.parent.expression === node) return ts.isOptionalChain(node.parent) ? 0 : Infinity;
    const counts = this.sighted.counts.get(innermost(read));
    if (!counts || nullsOf(counts) === 0) return 0;
    while (nullBranchesOf(node.parent).includes(node as ts.Expression)) node = outermost(node.parent);
    if (throwsOnNull(node) || testOf(node, checker)?.throws) return nullsOf(counts);
    const targets = isStored(node) ? places.targetsOf(node).flatMap((place) => slots.at(place) ?? []) : [];
    const further = Math.max(0, ...targets.filter(isLocal).map((slot) => this.thrownFrom(slot)));
    return Math.min(nullsOf(counts), Math.max(further, node === outermost(read) ? this.unfinished(node, counts) : 0));
  }

  /** How often the call that this is an argument of never came back. */
  private unfinished({ parent: call }: ts.Node, argument: Counts): number {
    if (!ts.isCallExpression(call)) return 0;
    const awaiting = outermost(call).parent;
    const results = this.sighted.at(ts.isAwaitExpression(awaiting) ? awaiting : call);
    return results ? totalOf(argument) - totalOf(results) : 0;
  }
}

const nullsOf = (counts: Counts): number => counts[1] + counts[2];
const isLocal = ({ role }: Slot): boolean => role === 'parameter' || role === 'variable';

function throwsOnNull(node: ts.Node): boolean {
  const { parent } = node;
  if (isAccess(parent)) return parent.expression === node && !parent.questionDotToken;
  if (ts.isVariableDeclaration(parent)) return !ts.isIdentifier(parent.name);
  return ts.isSpreadElement(parent) || ts.isForOfStatement(parent);
}
