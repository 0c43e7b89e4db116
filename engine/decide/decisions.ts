import { ts } from 'ts-morph';
import type { Decision } from '../../transforms/transform';
import { canBeOmitted, isInjected } from '../language/injection';
import { emitsMetadata } from '../language/metadata';
import { BOTH, nullsAcceptedBy, nullsNamedBy, UNDEFINED, type Nulls } from '../language/nulls';
import { hasModifier, isInherited, quote } from '../language/syntax';
import type { FlowGraph } from '../trace/graph';
import { written } from '../trace/place';
import { isStored } from '../trace/scan';
import { ownerOf } from '../trace/slots';
import type { Slot, Value } from '../trace/vertices';
import { explainStop, explainWidening } from './explain';
import type { Verdict } from './verdict';

/** The edits to written types that the verdict calls for. */
export function wideningsOf(verdict: Verdict, graph: FlowGraph): Decision[] {
  const { checker, options } = graph;
  const decisions: Decision[] = [];
  for (const [slot, arriving] of verdict.nulls) {
    if (slot.kind !== 'slot' || slot.inferred) continue;
    let nulls = arriving & ~slot.declared & slot.widenable;
    const member = ownerOf(slot);
    if ((nulls & UNDEFINED || (slot.absent && arriving & UNDEFINED)) && becomesOptional(slot, options, checker)) {
      decisions.push({ kind: 'omit', member, ...explainWidening(slot, verdict, UNDEFINED) });
      nulls &= ~UNDEFINED;
    }
    if (nulls) decisions.push(...overloadsFor(slot, verdict, graph));
    if (nulls)
      decisions.push({
        kind: 'widen',
        type: slot.node as ts.TypeNode,
        nulls,
        ...explainWidening(slot, verdict, nulls),
      });
  }
  return decisions;
}

function overloadsFor(result: Slot, verdict: Verdict, graph: FlowGraph): Decision[] {
  const passThrough = graph.passThroughOf(result);
  if (!passThrough) return [];
  const nullsAt = (type: ts.TypeNode): Nulls => {
    const slot = graph.slots.at(written(type))!;
    return verdict.nullsAt(slot) & ~slot.declared;
  };
  const parameter = ownerOf(passThrough.parameter) as ts.ParameterDeclaration;
  const reason = `${quote(passThrough.fn.name!)} gives nothing only when ${quote(parameter.name)} is missing.`;
  return [
    { kind: 'overload', fn: passThrough.fn, parameter, nullsAt, ...explainWidening(result, verdict, BOTH), reason },
  ];
}

/** Those of the verdict's stops that an error has asked for. */
export function stopsOf(verdict: Verdict, asserted: ReadonlyMap<Value, number>, graph: FlowGraph): Decision[] {
  return [...asserted]
    .filter(([value]) => verdict.stops.has(value))
    .map(([value, code]) => ({
      kind: 'stop',
      expression: value.node,
      harmless: harmlessAt(value, graph),
      ...explainStop(value, verdict, code, graph),
    }));
}

/** The one kind of null that a value has by its own type, and that is allowed wherever it goes. */
function harmlessAt(value: Value, graph: FlowGraph): Nulls {
  const { checker } = graph;
  const own = isStored(value.node) ? nullsNamedBy(checker.getTypeAtLocation(value.node)) : 0;
  const expected = own && checker.getContextualType(value.node);
  const accepted = expected ? nullsAcceptedBy(expected) : 0;
  let harmless = accepted === BOTH ? 0 : own & accepted;
  const reached = new Set(harmless ? [value] : []);
  for (const at of reached) {
    for (const { to, nulls } of graph.edgesFrom(at)) {
      if (to?.kind === 'value') reached.add(to);
      else harmless &= ~nulls | (to?.declared ?? 0);
    }
  }
  return harmless;
}

function becomesOptional(slot: Slot, options: ts.CompilerOptions, checker: ts.TypeChecker): boolean {
  const member = ownerOf(slot);
  if (isInjected(member)) return !member.questionToken && canBeOmitted(member);
  // Under decorator metadata a `?` is all that a parameter can get.
  if (ts.isParameter(member)) return slot.widenable === UNDEFINED;
  if (!ts.isPropertyDeclaration(member) && !ts.isPropertySignature(member)) return false;
  if (
    member.questionToken ||
    (member as ts.PropertyDeclaration).exclamationToken ||
    hasModifier(member, ts.ModifierFlags.Accessor)
  )
    return false;
  if (
    slot.absent ||
    slot.widenable === UNDEFINED ||
    (emitsMetadata(member, options) && !(member as ts.PropertyDeclaration).initializer && isUnset(slot))
  )
    return true;
  // A member that a base type requires must stay required, and under this option `?` would refuse `undefined`.
  return isUnset(slot) && !options.exactOptionalPropertyTypes && !isInherited(member, checker);
}

const isUnset = (slot: Slot): boolean => slot.origins.some(({ kind }) => kind === 'unset');
