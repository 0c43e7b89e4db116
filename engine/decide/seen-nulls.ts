import { ts } from 'ts-morph';
import { CODE } from '../language/codes';
import { isAny, membersOf, NULL, nullsIn, UNDEFINED, type Nulls } from '../language/nulls';
import { isProbedParameter } from '../language/probe-sites';
import { bare, initializerOf, innermost, nullBranchesOf, outermost, quote } from '../language/syntax';
import type { FlowGraph } from '../trace/graph';
import type { Place } from '../trace/place';
import { ownerOf } from '../trace/slots';
import type { Origin, Slot, Vertex } from '../trace/vertices';
import { BadInput } from './bad-input';
import { COST } from './costs';
import { startsUnset } from './rulings';
import { seenPhrase, type Sighted } from './sightings';

/** Enters the nulls that runs have seen as evidence, which only the user's settings outrank. */
export function admitSeenNulls(graph: FlowGraph, sighted: Sighted): void {
  const badInput = new BadInput(graph, sighted);
  const all = [...sighted.counts].map(([node, counts]) => ({ node, counts, times: counts[1] + counts[2] }));
  for (const { node, counts, times } of all) if (times === 0 && counts[0] > 0) graph.held.add(node);
  const seen = all.filter(
    ({ node, counts, times }) => times > 0 && !badInput.explains(node, counts) && !isRuledOut(node, graph),
  );
  for (const { node } of seen) if (!isProbedParameter(node)) forbidAssertions(node, graph);
  // The first origin at a slot is the one that explains it.
  for (const { node, counts } of seen.sort((a, b) => b.times - a.times)) {
    const nulls = (counts[1] > 0 ? NULL : 0) | (counts[2] > 0 ? UNDEFINED : 0);
    const note = `${quote(node)} was ${seenPhrase(counts)}`;
    const price = COST.againstSighting;
    admit(node, { nulls, note, at: node, code: CODE.notAssignable, kind: 'declared', price, insists: true }, graph);
  }
}

const placesOf = (node: ts.Node, { places }: FlowGraph): Place[] =>
  isProbedParameter(node) ? places.ofDeclaration(node.parent) : places.of(node);

/** By a `nonNull` setting, for where it comes from or where it goes. */
function isRuledOut(node: ts.Node, graph: FlowGraph): boolean {
  const targets = isProbedParameter(node) ? [] : graph.places.targetsOf(outermost(node));
  const slots = [...placesOf(node, graph), ...targets].flatMap((place) => holdersOf(place, graph));
  return slots.some(({ ruling }) => ruling === 'nonNull');
}

/** On the expression, and on each whose value it becomes. A cast to `T` stays possible, since `T` may hold the null. */
function forbidAssertions(node: ts.Node, graph: FlowGraph): void {
  const whole = outermost(node) as ts.Expression;
  if (goesToTypeParameter(whole, graph)) return;
  graph.seenNull.add(node);
  if (nullBranchesOf(whole.parent).includes(whole)) forbidAssertions(whole.parent, graph);
}

function admit(node: ts.Node, origin: Origin, graph: FlowGraph): void {
  const { places, checker } = graph;
  const own = placesOf(node, graph);
  const type = checker.getTypeAtLocation(node);
  // The null may be what a caller chose for the type parameter.
  if (isOpen(type) || own.some((place) => places.typeParameterAt(place.node))) return;
  const unknown = origin.nulls & ~nullsIn(type, checker);
  // Reading by key gives `undefined` for what is not there, and a chain does for any missing link.
  const isAbsence = ts.isElementAccessExpression(node) || ts.isOptionalChain(node);
  const held = isAny(type) ? 0 : unknown & ~(isAbsence ? UNDEFINED : 0);
  const holders = own.flatMap((place) => holdersOf(place, graph));
  const admitted = holders.length === 1 ? admitIn(holders[0], { ...origin, nulls: held }, graph) : 0;
  // A null in `any` matters where the value is given a type. Further on, other probes see it.
  const matters = !isAny(type) || places.targetsOf(outermost(node)).some(({ role }) => role === 'written');
  if (matters && graph.seenNull.has(node))
    startAt(graph.value(node as ts.Expression), unknown & ~admitted, origin, graph);
}

/** The slots whose types would have to say so. A name that is only destructured or supplied takes its type from there. */
function holdersOf(place: Place, graph: FlowGraph): Slot[] {
  const slot = graph.slots.storedAt(place);
  if (typeof slot !== 'object') return [];
  const suppliers = slot.inferred && !slot.call && slot.stores.length === 0 ? graph.places.suppliersOf(slot.node) : [];
  return suppliers.length > 0 ? suppliers.flatMap((supplier) => holdersOf(supplier, graph)) : [slot];
}

/** Gives the nulls that the slot answers for. */
function admitIn(slot: Slot, origin: Origin, graph: FlowGraph): Nulls {
  if (slot.opaque || !origin.nulls) return 0;
  if (slot.inferred && followsItsValue(slot, graph)) return origin.nulls;
  const nulls = origin.nulls & slot.widenable;
  const unset = startsUnset(slot) ? nulls & UNDEFINED : 0;
  startAt(slot, unset, { ...origin, kind: 'unset' }, graph);
  startAt(slot, nulls & ~unset & ~slot.declared, origin, graph);
  return nulls;
}

/** A variable that is set once has the type of its value. Only a read by key has no type that could be widened. */
function followsItsValue(slot: Slot, graph: FlowGraph): boolean {
  const initializer = initializerOf(ownerOf(slot));
  if (slot.role !== 'variable' || slot.stores.length !== 1 || !initializer) return false;
  const value = bare(initializer);
  return !ts.isElementAccessExpression(value) || graph.seenNull.has(innermost(value.argumentExpression));
}

function startAt(vertex: Vertex, nulls: Nulls, origin: Origin, graph: FlowGraph): void {
  if (nulls) graph.addOrigin(vertex, { ...origin, nulls });
}

function goesToTypeParameter(node: ts.Expression, { checker }: FlowGraph): boolean {
  const expected = checker.getContextualType(node);
  return !!expected && membersOf(expected).some((type) => type.isTypeParameter() && !type.getConstraint());
}

const isOpen = (type: ts.Type): boolean =>
  type.isUnionOrIntersection() ? type.types.some(isOpen) : (type.flags & ts.TypeFlags.Instantiable) !== 0;
