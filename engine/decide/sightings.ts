import { ts } from 'ts-morph';
import type { Fix } from '../../transforms/fix';
import { unitsOf } from '../language/code-units';
import { isProbedValue } from '../language/probe-sites';
import { innermost, isCall, outermost } from '../language/syntax';
import { addCounts, type Counts, type Sightings } from '../model/sightings';
import type { Warning } from '../model/types';
import { realPath } from '../project/paths';
import type { FlowGraph } from '../trace/graph';

const NONE: Counts = [0, 0, 0];

/** What runs of the project saw, at the nodes of the program as it is now. */
export class Sighted {
  /** Every spot of the code that is as it was in a run, reached or not. */
  readonly counts = new Map<ts.Node, Counts>();
  private readonly stale: string[] = [];

  constructor(
    private readonly graph: FlowGraph,
    sightings: Sightings = new Map(),
  ) {
    if (sightings.size === 0) return;
    for (const file of graph.program.getSourceFiles().filter(graph.slots.isEditable)) {
      const units = sightings.get(realPath(file.fileName));
      if (!units) continue;
      const current = new Map(unitsOf(file).map(({ key, spots }) => [key, spots]));
      for (const [key, spots] of current)
        if (key in units) spots.forEach((node, spot) => this.counts.set(node, units[key][spot] ?? NONE));
      const isLost = ([key, spots]: [string, object]): boolean => !current.has(key) && Object.keys(spots).length > 0;
      if (Object.entries(units).some(isLost)) this.stale.push(file.fileName);
    }
  }

  /** None where no probe stood. A function was there as often as its call came back. */
  at(expression: ts.Node): Counts | undefined {
    const node = innermost(expression);
    const { parent } = outermost(node);
    if (!isCall(parent) || parent.expression !== outermost(node))
      return this.counts.has(node) && isProbedValue(node, this.graph.checker) ? this.counts.get(node) : undefined;
    const results = ts.isOptionalChain(parent) ? undefined : this.at(parent);
    return results && [totalOf(results), 0, 0];
  }

  /** Tells each hatch how it fared. One that always held is less of a risk. */
  describe(fix: Fix, node: ts.Node): void {
    if (this.counts.size === 0 || fix.observed) return;
    const counts = this.countsFor(fix, node);
    if (!counts) return;
    const [values, nulls] = [counts[0], counts[1] + counts[2]];
    fix.observed = { values, nulls };
    if (nulls > 0) fix.reason += ` It was ${seenPhrase(counts)}.`;
    else fix.reason += values > 0 ? ` It held in ${times(values, 'run')}.` : ' No observed run reached it.';
    if (nulls > 0) fix.risk = 'high';
    else if (values > 0) fix.risk = fix.risk === 'high' ? 'medium' : 'low';
  }

  warnings(): Warning[] {
    const message =
      'Evidence was dropped for the code in this file that has changed since. `strictify observe` renews it.';
    return this.stale.map((file) => ({ message, site: { file, start: 0, end: 0 } }));
  }

  private countsFor({ transform }: Fix, node: ts.Node): Counts | undefined {
    if (transform === 'non-null-assertion' || transform === 'precise-cast') return this.at(node);
    if (transform === 'expect-error') return [this.at(node)].find((counts) => counts && counts[1] + counts[2] > 0);
    if (transform !== 'definite-assignment') return undefined;
    const { places, slots } = this.graph;
    const reads = places.ofDeclaration(node.parent).flatMap((place) => slots.at(place)?.reads ?? []);
    const known = reads.map((read) => this.at(read)).filter((counts) => counts !== undefined);
    return known.length > 0 ? known.reduce((sum, counts) => addCounts(sum, counts)) : undefined;
  }
}

export const totalOf = ([values, nulls, undefineds]: Counts): number => values + nulls + undefineds;

const times = (count: number, noun: string): string => `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;

export function seenPhrase([, nulls, undefineds]: Counts): string {
  const parts = [
    nulls > 0 && `null ${times(nulls, 'time')}`,
    undefineds > 0 && `undefined ${times(undefineds, 'time')}`,
  ];
  return `seen ${parts.filter(Boolean).join(' and ')}`;
}
