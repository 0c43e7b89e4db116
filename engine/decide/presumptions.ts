import { ts } from 'ts-morph';
import { CODE } from '../language/codes';
import { BOTH, isAny, nullsNamedBy, UNDEFINED, type Nulls } from '../language/nulls';
import {
  bare,
  hasModifier,
  isAmbient,
  isInherited,
  literalNull,
  nullBranchesOf,
  overloadsOf,
  quote,
  returnsOf,
} from '../language/syntax';
import type { FlowGraph } from '../trace/graph';
import { canFallOff } from '../trace/narrowing';
import { isStored } from '../trace/scan';
import { ownerOf } from '../trace/slots';
import { testOf } from '../trace/usage';
import type { Slot } from '../trace/vertices';
import { COST } from './costs';
import { readDecorators } from './decorators';
import { testsOn } from './evidence';
import { isSetUpByConstructor } from './lifetime';

/** Adds the nulls that no error shows, and that only the code's tests reveal. */
export function presume(graph: FlowGraph): void {
  readDecorators(graph);
  for (const slot of graph.slots.all()) {
    if (slot.role === 'result' && !slot.inferred) presumeOfResult(slot, graph);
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
  const isFree =
    !isTested && slot.role === 'variable' && !slot.inferred && slot.reads.every((read) => isTakenAsItIs(read, graph));
  if (!(isTested || isFree) || !(slot.widenable & UNDEFINED)) return false;
  graph.addOrigin(slot, {
    nulls: UNDEFINED,
    kind: 'unset',
    note: `${quote(name)} has no initial value`,
    code,
    at: name,
    presumed,
  });
  return true;
}

function isTakenAsItIs(read: ts.Expression, { places, slots, checker }: FlowGraph): boolean {
  if (!isStored(read)) return false;
  const expected = checker.getContextualType(read);
  return (
    (!!expected && isAny(expected)) ||
    places.targetsOf(read).some((target) => {
      const slot = slots.storedAt(target);
      return slot === 'anything' || slot?.node === read;
    })
  );
}

/** Two kinds of null raise no error: a read of a dictionary, and whatever the body behind an overload returns. */
function presumeOfResult(slot: Slot, graph: FlowGraph): void {
  if (ts.isFunctionTypeNode(ownerOf(slot)) && isExported(slot.node) && !slot.opaque) admitTested(slot, graph);
  const passThrough = graph.passThroughOf(slot);
  if (passThrough?.returnsLiteral) {
    const { parameter, test } = passThrough;
    const note = `${quote(test.node)} expects that`;
    graph.addOrigin(parameter, {
      nulls: test.explicit && test.nulls !== BOTH ? test.nulls : passThrough.returnsLiteral,
      kind: 'declared',
      note,
      code: CODE.notAssignable,
      at: test.node,
      presumed: true,
    });
  }
  const admit = (nulls: Nulls, at: ts.Node, note: string): void => {
    const added = nulls & slot.widenable & ~slot.declared;
    if (!added || !testsOn(slot, graph).some((test) => test.nulls & added)) return;
    graph.addOrigin(slot, {
      nulls: added,
      kind: 'declared',
      note,
      code: CODE.notAssignable,
      at,
      presumed: true,
      price: COST.unreportedNull,
    });
  };
  const lookup = slot.stores.flatMap((store) => [store, ...nullBranchesOf(store)]).find((it) => isLookup(it, graph));
  if (lookup) admit(UNDEFINED, lookup, `${quote(lookup)} can find nothing, and callers expect that`);

  const fn = ts.findAncestor(slot.node, ts.isFunctionLike) as ts.FunctionLikeDeclaration | undefined;
  const family = fn && !fn.body && slot.reads.length > 0 ? overloadsOf(fn, graph.checker) : [];
  const [body] = family.filter((it) => 'body' in it && it.body);
  // An overload that says so accounts for the body's nothing.
  if (family.some((it) => it !== body && it.type && nullsNamedBy(graph.checker.getTypeFromTypeNode(it.type)))) return;
  const returned = body ? returnsOf(body).flatMap((it) => (it ? [it, ...nullBranchesOf(it)] : [it])) : [];
  const nulls = returned.reduce((all, it) => all | (it ? literalNull(it) : UNDEFINED), 0);
  if (body)
    admit(
      nulls | (canFallOff(body) && returned.length > 0 ? UNDEFINED : 0),
      body.name ?? body,
      'its body can return nothing, and callers expect that',
    );
}

/** A read by key, directly or through a constant. The compiler takes it to find something. */
function isLookup(value: ts.Expression, graph: FlowGraph): boolean {
  const [variable] = ts.isIdentifier(value) ? graph.slotsReadBy(value) : [];
  const isUntested =
    variable?.inferred && variable.stores.length === 1 && !variable.reads.some((it) => testOf(it, graph.checker));
  const node = bare(isUntested ? variable.stores[0] : value);
  if (!ts.isElementAccessExpression(node) || ts.isStringLiteralLike(node.argumentExpression)) return false;
  const type = graph.checker.getTypeAtLocation(node.expression).getNonNullableType();
  return graph.checker.getIndexInfosOfType(type).length > 0 && !graph.checker.isTupleType(type);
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
