import { ts } from 'ts-morph';
import { isWithin } from '../language/syntax';
import type { FlowGraph } from '../trace/graph';
import type { Slot, Value, Vertex } from '../trace/vertices';
import { testAt } from './evidence';

/**
 * `new Shop(null, prices)` in a test leaves out what that test does not need. This gives the parameter that takes such
 * a null, if its class uses it and never tests it.
 */
export function standInTargets(value: Value, graph: FlowGraph): Slot[] | undefined {
  if (!ts.isNewExpression(value.node.parent) || !graph.slots.isInTest(value.node)) return undefined;
  const targets = graph.edgesFrom(value).flatMap(({ to }) => (to?.kind === 'slot' && !to.inferred ? to : []));
  const owner = ts.findAncestor(targets[0]?.node, ts.isClassLike);
  if (!owner || graph.slots.isInTest(owner)) return undefined;
  const reached = new Set<Vertex>(targets);
  let isUsed = false;
  for (const vertex of reached) {
    if (testAt(vertex)) return undefined;
    for (const { to, kind } of graph.edgesFrom(vertex)) {
      isUsed ||= kind === 'use';
      if (to && isWithin(to.node, owner)) reached.add(to);
    }
  }
  return isUsed ? targets : undefined;
}
