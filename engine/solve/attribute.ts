import type { ts } from 'ts-morph';
import type { Fix, Site } from '../../transforms/fix';
import { attempt } from '../base/attempt';
import { groupBy } from '../base/group-by';
import { Causes } from '../decide/causes';
import { costOfOverruling } from '../decide/other-choice';
import type { Verdict } from '../decide/verdict';
import type { FlowGraph } from '../trace/graph';

/** Each estimate takes another cut of the whole graph. */
const ESTIMATED = 5;

/** Gives each fix its cause, and the largest decisions the cost of the other choice. */
export function attribute(fixes: Fix[], graph: FlowGraph, verdict: Verdict, nodeAt: (site: Site) => ts.Node): void {
  const causes = new Causes(graph, verdict);
  for (const fix of fixes) fix.cause = attempt(() => causes.of(fix, nodeAt(fix.site)), undefined);
  const wrappers = fixes.filter(({ transform }) => transform === 'non-null-assertion' || transform === 'precise-cast');
  const asserted = new Set(wrappers.map(({ site }) => nodeAt(site)));
  const byCause = groupBy(fixes, ({ cause }) => cause);
  const largest = [...causes.decisions].sort(([a], [b]) => byCause.get(b)!.length - byCause.get(a)!.length);
  for (const [cause, slot] of largest.slice(0, ESTIMATED))
    cause.otherChoice = attempt(() => costOfOverruling(slot, graph, verdict, asserted), undefined);
}
