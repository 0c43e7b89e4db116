import { ts } from 'ts-morph';
import { CODE } from '../language/codes';
import { BOTH, UNDEFINED } from '../language/nulls';
import { hasModifier, isAmbient, isInherited, quote } from '../language/syntax';
import type { FlowGraph } from '../trace/graph';
import { ownerOf } from '../trace/slots';
import { testOf } from '../trace/usage';
import type { Slot } from '../trace/vertices';
import { testsOn } from './evidence';
import { isSetUpByConstructor } from './lifetime';

/** Adds the nulls that no error shows, and that only the code's tests reveal. */
export function presume(graph: FlowGraph): void {
  for (const slot of graph.slots.all()) {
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
  // `if (this.open)` on a field that is set from the start is about its value, not its absence.
  const isSetUp = ts.isClassLike(parent) && isSetUpByConstructor(slot, parent);
  const isTested = testsOn(slot, graph).some((test) => test.nulls & UNDEFINED && (test.explicit || !isSetUp));
  if (!isTested || !(slot.widenable & UNDEFINED)) return false;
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

function admitTested(slot: Slot, graph: FlowGraph): void {
  const owner = ownerOf(slot) as ts.ParameterDeclaration;
  for (const test of testsOn(slot, graph)) {
    // `?.` is so cheap to write that it is often a habit.
    if (!test.explicit || test.throws || ts.isOptionalChain(test.node)) continue;
    const admitted = slot.declared | (owner.initializer ? UNDEFINED : 0);
    const nulls = (test.nulls === BOTH ? (admitted ? 0 : UNDEFINED) : test.nulls) & ~admitted & slot.widenable;
    const note = `it comes from outside, and ${quote(test.node)} expects that`;
    graph.addOrigin(slot, { nulls, kind: 'declared', note, code: CODE.notAssignable, at: owner.name, presumed: true });
  }
}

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
