import { ts } from 'ts-morph';
import { CODE } from '../language/codes';
import { BOTH, NULL, nullsAcceptedBy, UNDEFINED } from '../language/nulls';
import { enclosingFunction, hasModifier, isAmbient, isInherited, literalNull, quote } from '../language/syntax';
import { propTypedBy } from '../language/vue-props';
import type { FlowGraph } from '../trace/graph';
import { isStored } from '../trace/scan';
import { ownerOf } from '../trace/slots';
import { testOf } from '../trace/usage';
import type { Slot } from '../trace/vertices';
import { COST } from './costs';
import { readDecorators } from './decorators';
import { testsOn } from './evidence';
import { isSetUpByConstructor } from './lifetime';
import { admitUnreported } from './unreported';

/** Adds the nulls that no error shows, and that only the code's tests reveal. */
export function presume(graph: FlowGraph): void {
  readDecorators(graph);
  for (const slot of graph.slots.all()) {
    admitDefault(slot, graph);
    if (slot.role === 'result' && !slot.inferred) {
      // What a callback of the public API returns comes from outside too.
      if (ts.isFunctionTypeNode(ownerOf(slot)) && isExported(slot.node) && !slot.opaque) admitTested(slot, graph);
      admitUnreported(slot, graph);
    }
    if (slot.inferred || slot.role === 'part' || slot.role === 'result') continue;
    const owner = ownerOf(slot);
    const isUnset = startsUnset(owner);
    if (!isUnset && !isFilledFromOutside(owner, graph.checker)) continue;
    if (!slot.reads.some((read) => testOf(read, graph.checker)) || slot.opaque) continue;
    if (isUnset) admitUnset(slot, graph, CODE.usedBeforeAssigned, true);
    else admitTested(slot, graph);
  }
}

/** A declaration with no initial value admits `undefined` if the code tests for that. Says whether it does. */
export function admitUnset(slot: Slot, graph: FlowGraph, code: number, presumed = false): boolean {
  const { name, parent } = ownerOf(slot) as ts.VariableDeclaration | ts.PropertyDeclaration;
  if (slot.origins.some(({ kind, price }) => kind === 'unset' && price)) return true;
  if (slot.isAssigned) return false;
  // `if (this.open)` on a field that is set from the start is about its value, not its absence.
  const isSetUp = ts.isClassLike(parent) && isSetUpByConstructor(slot, parent);
  const isTested = testsOn(slot, graph).some((test) => test.nulls & UNDEFINED && (test.explicit || !isSetUp));
  // For a variable that is only handed on, the truth may cost nothing.
  const isReported = !presumed && slot.role === 'variable' && !slot.inferred;
  const isCertain =
    isTested || (isReported && unassignedReadsOf(slot, graph).every((read) => isTakenAsItIs(read, graph)));
  if (!(isCertain || (isReported && isAssignedInSight(slot))) || !(slot.widenable & UNDEFINED)) return false;
  // A field has a lifetime in which it is set. A variable that its own function leaves unset, and tests, has none.
  const home = enclosingFunction(name);
  const isSetOnlyAtHome = !!home && slot.stores.every((store) => enclosingFunction(store) === home);
  const priceIfCertain = isTested && isReported && isSetOnlyAtHome ? COST.aboveTest : undefined;
  graph.addOrigin(slot, {
    nulls: UNDEFINED,
    kind: 'unset',
    note: `${quote(name)} has no initial value`,
    code,
    at: name,
    presumed,
    price: isCertain ? priceIfCertain : COST.unassignedPath,
  });
  return true;
}

/** Vue's types let any prop default to null, and do not add that to what is read from it. */
function admitDefault(slot: Slot, graph: FlowGraph): void {
  const { fallback } = propTypedBy(slot.node) ?? {};
  if (!fallback || !(literalNull(fallback) & NULL & ~slot.declared) || slot.opaque) return;
  if (!testsOn(slot, graph).some(({ nulls }) => nulls & NULL)) return;
  graph.addOrigin(slot, {
    nulls: NULL,
    kind: 'declared',
    note: 'its default is `null`',
    code: CODE.notAssignable,
    at: fallback,
    presumed: true,
    insists: true,
  });
}

/** The compiler cannot tell that a callback which always assigns the variable has run. Of the rest it is a fair judge. */
function isAssignedInSight({ node, stores }: Slot): boolean {
  const home = enclosingFunction(node);
  const isConditional = (store: ts.Node): boolean =>
    !!ts.findAncestor(store, (it) => (ts.isFunctionLike(it) ? 'quit' : ts.isIfStatement(it)));
  return !!home && stores.length > 0 && stores.every((it) => enclosingFunction(it) === home || isConditional(it));
}

const unassignedReadsOf = (slot: Slot, graph: FlowGraph): ts.Expression[] =>
  graph.edgesFrom(slot).flatMap(({ to, nulls }) => (to?.kind === 'value' && nulls & UNDEFINED ? to.node : []));

function isTakenAsItIs(read: ts.Expression, { places, slots, checker }: FlowGraph): boolean {
  if (!isStored(read)) return false;
  const expected = checker.getContextualType(read);
  return (
    (!!expected && (nullsAcceptedBy(expected) & UNDEFINED) !== 0) ||
    places.targetsOf(read).some((target) => {
      const slot = slots.storedAt(target);
      return slot === 'anything' || slot?.node === read;
    })
  );
}

function admitTested(slot: Slot, graph: FlowGraph): void {
  const owner = ownerOf(slot) as ts.ParameterDeclaration;
  for (const test of testsOn(slot, graph)) {
    // `?.` is so cheap to write that it is often a habit.
    if (!test.explicit || test.throws || ts.isOptionalChain(test.node)) continue;
    const admitted = slot.declared | (owner.initializer ? UNDEFINED : 0);
    const nulls = (test.nulls === BOTH ? (admitted ? 0 : UNDEFINED) : test.nulls) & ~admitted & slot.widenable;
    const note = `it comes from outside, and ${quote(test.node)} expects that`;
    graph.addOrigin(slot, {
      nulls,
      kind: 'declared',
      note,
      code: CODE.notAssignable,
      at: owner.name ?? slot.node,
      presumed: true,
    });
  }
}

const isExported = (node: ts.Node): boolean =>
  hasModifier(ts.findAncestor(node, ts.isStatement)!, ts.ModifierFlags.Export);

/** Variables and static fields. The compiler reports instance fields itself. */
function startsUnset(owner: ts.Node): boolean {
  const isStatic = ts.isPropertyDeclaration(owner) && hasModifier(owner, ts.ModifierFlags.Static);
  if (!isStatic && !(ts.isVariableDeclaration(owner) && ts.isVariableStatement(owner.parent.parent))) return false;
  return !owner.initializer && !owner.exclamationToken && !isAmbient(owner);
}

/** Whether code that the compiler does not see can supply the value. */
function isFilledFromOutside(owner: ts.Node, checker: ts.TypeChecker): boolean {
  if (!ts.isParameter(owner)) return false;
  let holder: ts.Node = owner.parent;
  if (ts.isClassElement(holder)) {
    // An override is called through its base, which says what can be passed.
    if (hasModifier(holder, ts.ModifierFlags.Private) || isInherited(holder, checker)) return false;
    holder = holder.parent;
  } else if (ts.isVariableDeclaration(holder.parent)) holder = holder.parent;
  return hasModifier(holder, ts.ModifierFlags.Export);
}
