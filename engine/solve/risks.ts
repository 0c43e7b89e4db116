import type { ts } from 'ts-morph';
import type { Verdict } from '../decide/verdict';
import type { Value, Vertex } from '../trace/vertices';

/** Follows where the verdicts expect errors, so that a round looks there and leaves less to the full check. */
export class Risks {
  private known = new Set<ts.Node>();

  /** The files in which errors have come to be expected since the last call. */
  freshFiles(verdict: Verdict, isAsserted: (stop: Value) => boolean): string[] {
    const open = [...verdict.stops].filter((stop) => !isAsserted(stop));
    const severed = [...verdict.severed].map((edge) => edge.castAt ?? edge.from.node);
    const nodes = [...open.map(({ node }) => node), ...severed];
    const isFresh = (node: ts.Node): boolean => !this.known.has(node);
    const refusals = open.filter(({ node }) => isFresh(node)).flatMap((stop) => refusalBelow(stop, verdict) ?? []);
    const fresh = [...nodes.filter(isFresh), ...refusals];
    this.known = new Set(nodes);
    return fresh.map((node) => node.getSourceFile().fileName);
  }
}

/** An inferred type hands a null on with no error, as a hook's result does. The nearest place that refuses it has one. */
function refusalBelow(stop: Value, verdict: Verdict): ts.Node | undefined {
  const below = new Set<Vertex>([stop]);
  for (const from of below) {
    for (const { to, nulls } of from.outbound) {
      const arriving = nulls & verdict.nullsAt(stop);
      if (!arriving) continue;
      if (to && (to.kind === 'value' || to.inferred)) below.add(to);
      else if (!to || arriving & ~(to.declared | verdict.nullsAt(to))) return from.node;
    }
  }
  return undefined;
}
