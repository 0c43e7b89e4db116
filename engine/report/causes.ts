import type { Cause } from '../../transforms/fix';
import { groupBy } from '../base/group-by';
import type { VirtualFiles } from '../model/virtual-files';
import { shown } from '../project/paths';
import type { ReportedCause, ReportedFix } from './format';
import { compareLocations, type Sources } from './sources';

export type DescribedCause = Omit<ReportedCause, 'fixes' | 'hatches'>;

/** `folder` is where the path of an id starts. */
export function describeCause(cause: Cause, sources: Sources, folder: string, virtual?: VirtualFiles): DescribedCause {
  const { evidence, declaration, otherChoice } = cause;
  const owner = virtual?.ownerOf(cause.site.file) ?? cause.site.file;
  const site = virtual ? virtual.toSource(cause.site) : cause.site;
  // What a framework generates has no name that a user could write.
  const named = site?.file === owner && declaration;
  return {
    ...(named && { id: `${shown(folder, owner)}#${named.chain}`, decision: named.decision }),
    ...sources.locate(site ?? { file: owner, start: 0, end: 0 }),
    evidence,
    ...(named && otherChoice && { otherChoice }),
  };
}

/** The largest first. A hatch that nothing else explains is a cause of its own. */
export function groupByCause(
  fixes: ReportedFix[],
  causeOf: ReadonlyMap<ReportedFix, DescribedCause>,
  assertions: number[],
): ReportedCause[] {
  const hatches = new Set(assertions);
  const caused = fixes.flatMap((fix, index) => {
    const { file, line, column, endLine, endColumn, reason: evidence } = fix;
    const cause = causeOf.get(fix) ?? (hatches.has(index) && { file, line, column, endLine, endColumn, evidence });
    return cause ? [{ index, cause }] : [];
  });
  const groups = groupBy(caused, ({ cause }) => cause.id ?? JSON.stringify(cause));
  return [...groups.values()]
    .map((group) => ({
      ...group[0].cause,
      hatches: group.filter(({ index }) => hatches.has(index)).length,
      fixes: group.map(({ index }) => index),
    }))
    .sort((a, b) => b.fixes.length - a.fixes.length || b.hatches - a.hatches || compareLocations(a, b));
}
