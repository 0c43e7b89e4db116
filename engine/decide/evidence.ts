import { ts } from 'ts-morph';
import { groupBy } from '../base/group-by';
import { memoized } from '../base/memoized';
import { UNDEFINED, type Nulls } from '../language/nulls';
import { enclosingFunction, hasModifier, operatorOf, textOf } from '../language/syntax';
import type { FlowGraph } from '../trace/graph';
import { isSameReference } from '../trace/narrowing';
import { ownerOf } from '../trace/slots';
import { testOf, type Test } from '../trace/usage';
import type { Slot, Value, Vertex } from '../trace/vertices';
import { isInTeardown } from './lifetime';

/** A check that throws on an argument says that null is not allowed, unless checking is what its function is for. */
export const isPrecondition = ({ node, test, inbound }: Value): boolean =>
  test?.throws === true &&
  inbound.some(({ from }) => from.kind === 'slot' && from.role === 'parameter') &&
  !(enclosingFunction(node)?.type as ts.TypePredicateNode | undefined)?.assertsModifier;

/**
 * The compiler lets a null be joined into a text, be cast away, be kept among a collection's values, or be given to a
 * callback whose code is out of sight. Nothing shows that it is wanted there.
 */
export function isOutOfPlaceAt(vertex: Vertex): boolean {
  const { parent } = vertex.node;
  if (vertex.kind === 'value')
    return ts.isTemplateSpan(parent) || ts.isAssertionExpression(parent) || JOINS.includes(operatorOf(parent)!);
  if (vertex.inferred || vertex.declared) return false;
  const owner = ownerOf(vertex);
  if (!ts.isParameter(owner))
    return ts.isArrayTypeNode(parent) || /^(Readonly)?(Array|Set|Map)$/.test(genericNamedBy(parent) ?? '');
  const fn = owner.parent as ts.FunctionLikeDeclaration;
  // A call that fits no overload may have been matched with the wrong one.
  const isOverload = !ts.isTypeNode(fn) && !ts.isTypeElement(fn) && !hasModifier(fn, ts.ModifierFlags.Abstract);
  return !fn.body && (isOverload || vertex.outbound.length === 0);
}

const genericNamedBy = (node: ts.Node): string | undefined =>
  ts.isTypeReferenceNode(node) ? textOf(node.typeName) : ts.isNewExpression(node) ? textOf(node.expression) : undefined;

const JOINS = [ts.SyntaxKind.PlusToken, ts.SyntaxKind.PlusEqualsToken];

/** The test that the vertex itself meets. A default value is a test for `undefined`. */
export function testAt(vertex: Vertex): Test | undefined {
  if (vertex.kind === 'value') return isPrecondition(vertex) ? undefined : vertex.test;
  const { node, test } = vertex;
  if (test) return test;
  return ts.isBindingElement(node) && node.initializer
    ? { node, nulls: UNDEFINED, explicit: true, throws: false }
    : undefined;
}

/** Whether the function that reads a value also tests it, although not so as to narrow this read. */
export const isTestedNearby = memoized(({ node }: Value, graph: FlowGraph): boolean =>
  graph.slotsReadBy(node).some((slot) =>
    testedReadsOf(slot, graph)
      .get(enclosingFunction(node))
      ?.some((read) => isSameReference(read, node)),
  ),
);

const testedReadsOf = memoized((slot: Slot, { checker }: FlowGraph) =>
  groupBy(
    slot.reads.filter((read) => testOf(read, checker)?.throws === false),
    enclosingFunction,
  ),
);

/** An accessor, or a method or function that stands for one. */
function isGetter(node: ts.Node): boolean {
  if (!ts.isMethodDeclaration(node) && !ts.isFunctionDeclaration(node)) return ts.isGetAccessor(node);
  return node.parameters.length === 0 && node.body?.statements.length === 1;
}

/** The tests on a slot's value: where it is read, or after a stop in a local variable or a getter. */
export function testsOn(slot: Slot, graph: FlowGraph): Test[] {
  const tests: Test[] = [];
  const reached = new Map<Vertex, Nulls>([[slot, -1]]);
  for (const [vertex, nulls] of reached) {
    const edges = graph.edgesFrom(vertex);
    const test = testAt(vertex);
    if (test && test.nulls & nulls) tests.push(test);
    for (const { to, spurious, givesUndefined, nulls: passing } of edges) {
      const isNear = to && (to.kind === 'value' || to.role === 'variable' || isGetter(ownerOf(to)));
      if (isNear && !spurious && !givesUndefined && nulls & passing && !reached.has(to))
        reached.set(to, nulls & passing);
    }
  }
  return tests;
}

/** The fields that a literal null in a teardown method is stored in, unless one of them is tested. */
export function untestedTeardownTargets(value: Value, graph: FlowGraph): Slot[] | undefined {
  if (!isInTeardown(value.node, graph.checker)) return undefined;
  const targets: Slot[] = [];
  const reached = new Set<Value>([value]);
  for (const vertex of reached) {
    if (!ts.isBinaryExpression(vertex.node.parent)) continue;
    for (const { to } of graph.edgesFrom(vertex)) {
      if (to?.kind === 'slot') targets.push(to);
      else if (to?.node === vertex.node.parent) reached.add(to);
    }
  }
  return targets.length && targets.every((slot) => !testsOn(slot, graph).length) ? targets : undefined;
}

/**
 * The `T` of `Observable<T>` or of `(value: T) => void`, where it only passes on what its users chose. To widen it for
 * one null inside would make every one of them handle a null.
 */
export const isPassedOn = memoized((slot: Slot, { places, slots }: FlowGraph): boolean => {
  const { node } = slot;
  const generic = !slot.inferred && places.typeParameterAt(node)?.parent;
  if (!generic) return false;
  if (slot.role === 'parameter') return ts.isFunctionTypeNode(ownerOf(slot).parent);
  if (slot.role !== 'part' || !ts.isTypeReferenceNode(node.parent)) return false;
  const container = places.referenced(node.parent)?.declarations?.[0];
  const isPublic = ts.isFunctionDeclaration(generic) && hasModifier(generic, ts.ModifierFlags.Export);
  return (isPublic && node.end <= (generic.body?.pos ?? generic.end)) || (!!container && slots.isEditable(container));
});
