import { ts } from 'ts-morph';
import type { Step } from '../../transforms/fix';
import { CODE } from '../language/codes';
import { emitsMetadata } from '../language/metadata';
import { spell, type Nulls } from '../language/nulls';
import { isCall, literalNull, nameOf, quote, siteOf } from '../language/syntax';
import { propTypedBy } from '../language/vue-props';
import type { FlowGraph } from '../trace/graph';
import { ownerOf } from '../trace/slots';
import type { Edge, Origin, Slot, Value, Vertex } from '../trace/vertices';
import type { Verdict } from './verdict';

/** A longer chain keeps its two ends. */
const MAX_STEPS = 12;

const step = (node: ts.Node, kind: Step['kind'], note: string): Step => ({ ...siteOf(node), kind, note });

function nearestName(node: ts.Node): string {
  const named = ts.findAncestor(node, (owner) => nameOf(owner) !== undefined);
  return named ? `\`${nameOf(named)}\`` : 'a callback';
}

export function describe(slot: Slot): string {
  const owner = ownerOf(slot);
  const prop = propTypedBy(slot.node);
  if (prop) return nearestName(prop.member);
  if (ts.isAssertionExpression(owner)) return `the cast ${quote(owner)}`;
  if (slot.role === 'result' && ts.isTypeNode(owner) && !ts.isFunctionLike(owner))
    return `the result of ${nearestName(owner)}`;
  if (slot.role === 'part') return `the contents of ${nearestName(owner)}`;
  if (slot.role !== 'result' || ts.isGetAccessor(owner)) return nearestName(owner);
  const isAnonymous = nameOf(owner) === undefined && nameOf(owner.parent) === undefined;
  return `the result of ${isAnonymous ? 'a callback' : nearestName(owner)}`;
}

function arrivalAt(slot: Slot, { from }: Edge): Step {
  if (from.kind === 'slot') return step(slot.node, 'flow', `it passes on to ${describe(slot)}`);
  const { parent } = from.node;
  const isArgument = isCall(parent);
  const verb = slot.role === 'result' ? 'returned as' : isArgument && slot.role !== 'part' ? 'passed as' : 'stored in';
  return step(from.node, 'flow', `it is ${verb} ${describe(slot)}`);
}

/** The way from where a null starts to the vertex. */
export function chainTo(vertex: Vertex, verdict: Verdict): { chain: Step[]; origin?: Origin } {
  const chain: Step[] = [];
  const seen = new Set<Vertex>();
  for (let at = vertex; !seen.has(at);) {
    seen.add(at);
    const cameBy = verdict.cameBy.get(at);
    if (!cameBy) break;
    if (!('from' in cameBy)) {
      chain.push(step(cameBy.at ?? at.node, cameBy.kind, cameBy.note));
      chain.reverse().splice(MAX_STEPS / 2, Math.max(0, chain.length - MAX_STEPS));
      return { chain, origin: cameBy };
    }
    if (at.kind === 'slot') chain.push(arrivalAt(at, cameBy));
    at = cameBy.from;
  }
  return { chain: chain.reverse() };
}

export interface Explanation {
  code: number;
  reason: string;
  chain: Step[];
}

export function explainWidening(slot: Slot, verdict: Verdict, added: Nulls): Explanation {
  const { chain, origin } = chainTo(slot, verdict);
  // A local variable is read as the value that was last assigned to it, so the test can be below that value alone.
  const test = [slot, ...slot.inbound.map(({ from }) => from)].map((at) => verdict.testBelow.get(at)).find(Boolean);
  if (test) chain.push(step(test.node, 'test', `${quote(test.node)} is the test`));
  const nulls = spell(added, ' or ');
  const cause = origin ? `: ${origin.note}${test && !origin.presumed ? ', and it is tested for' : ''}` : '';
  const subject = describe(slot).replace(/^the/, 'The');
  return { code: origin?.code ?? CODE.notAssignable, reason: `${subject} can be ${nulls}${cause}.`, chain };
}

export function explainStop(value: Value, verdict: Verdict, code: number, graph: FlowGraph): Explanation {
  const { chain } = chainTo(value, verdict);
  const end = endBelow(value);
  const isUse = end?.kind === 'use';
  const subject = quote(value.node);
  if (end) {
    const note = `${quote(end.from.node)} ${isUse ? 'is used with no test' : 'goes where null is not allowed'}`;
    chain.push(step(end.from.node, isUse ? 'use' : 'handoff', note));
  } else chain.push(step(value.node, 'handoff', `${subject} goes where nothing tests for null`));
  const nulls = spell(verdict.nullsAt(value), ' or ');
  const [target] = graph.places.targetsOf(value.node).flatMap((place) => graph.slots.at(place) ?? []);
  if (target && literalNull(value.node) && emitsMetadata(ownerOf(target), graph.options)) {
    const cure = `If nothing reads that metadata, add \`| ${nulls}\` to it by hand.`;
    return {
      code,
      chain,
      reason: `To admit ${nulls}, ${describe(target)} would have to change its decorator metadata. ${cure}`,
    };
  }
  return {
    code,
    reason: `${subject} may be ${nulls}, and ${isUse ? 'is used with no test' : 'what receives it expects a value'}.`,
    chain,
  };
}

/** The nearest use that needs the value, within the expression or the local variable that it is bound to. */
function endBelow(value: Value): Edge | undefined {
  const reached = new Set<Vertex>([value]);
  for (const vertex of reached) {
    for (const edge of vertex.outbound) {
      if (!edge.to) return edge;
      if (edge.to.kind === 'value' || edge.to.role === 'variable') reached.add(edge.to);
    }
  }
  return undefined;
}
