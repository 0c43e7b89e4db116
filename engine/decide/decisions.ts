import { ts } from 'ts-morph';
import { emitsMetadata } from '../../transforms/support/metadata';
import { UNDEFINED } from '../../transforms/support/nulls';
import { hasModifier, nameOf } from '../../transforms/support/syntax';
import type { Decision } from '../../transforms/transform';
import type { FlowGraph } from '../trace/graph';
import { ownerOf } from '../trace/slots';
import { isStored } from '../trace/survey';
import type { Slot, Value } from '../trace/vertices';
import type { Verdict } from './decide';
import { describe, explainStop, explainWidening } from './explain';

/** What errors have shown to be needed. The verdict alone predicts more than the compiler asks for. */
export interface Demands {
  /** Each stop with the code of the error that it answers. */
  stops: Map<Value, number>;
  annotations: Map<Slot, { code: number; imprecise: boolean; draft?: unknown }>;
}

/** The verdict as instructions for the transforms. */
export function decisionsOf(
  verdict: Verdict,
  demands: Demands,
  graph: FlowGraph,
  options: ts.CompilerOptions,
): Decision[] {
  const decisions: Decision[] = [];
  for (const [slot, arriving] of verdict.nulls) {
    if (slot.kind !== 'slot' || slot.inferred) continue;
    let nulls = arriving & ~slot.declared & slot.widenable;
    const member = ownerOf(slot);
    if ((nulls & UNDEFINED || (slot.absent && arriving & UNDEFINED)) && becomesOptional(slot, options, graph.checker)) {
      decisions.push({ kind: 'omit', member, ...explainWidening(slot, verdict, UNDEFINED) });
      nulls &= ~UNDEFINED;
    }
    if (nulls)
      decisions.push({
        kind: 'widen',
        type: slot.node as ts.TypeNode,
        nulls,
        ...explainWidening(slot, verdict, nulls),
      });
  }
  for (const [slot, { code, imprecise }] of demands.annotations) {
    const nulls = verdict.nullsAt(slot);
    const reason = `The type inferred for ${describe(slot)} has no room for what is stored there.`;
    const { chain } = explainWidening(slot, verdict, nulls);
    decisions.push({
      kind: 'annotate',
      holder: slot.node,
      nulls,
      stored: slot.stores,
      handedOn: handedOn(slot, graph),
      imprecise,
      code,
      reason,
      chain,
    });
  }
  for (const [value, code] of demands.stops) {
    if (verdict.stops.has(value))
      decisions.push({ kind: 'stop', expression: value.node, ...explainStop(value, verdict, code) });
  }
  return decisions;
}

function becomesOptional(slot: Slot, options: ts.CompilerOptions, checker: ts.TypeChecker): boolean {
  const member = ownerOf(slot);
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

function isInherited(member: ts.PropertyDeclaration | ts.PropertySignature, checker: ts.TypeChecker): boolean {
  const bases = ((member.parent as ts.ClassDeclaration).heritageClauses ?? []).flatMap((clause) => clause.types);
  return bases.some((base) => {
    const inherited = checker.getTypeAtLocation(base).getProperty(nameOf(member) ?? '');
    return inherited !== undefined && !(inherited.flags & ts.SymbolFlags.Optional);
  });
}

function handedOn(slot: Slot, graph: FlowGraph): ts.Expression[] {
  if (!ts.isArrayLiteralExpression(slot.node)) return slot.reads.filter(isStored);
  const holders = [...graph.places.targetsOf(slot.node), ...graph.places.literalPartOf(slot.node)];
  return holders.flatMap((holder) => graph.slots.at(holder)?.reads ?? []).filter(isStored);
}
