// The parts of the report that need the compiler. A run with nothing to fix never loads this folder.
import { memoized } from '../../base/memoized';
import type { Site } from '../../base/site';
import type { Project, TypesOnly } from '../../model/types';
import type { VirtualFiles } from '../../model/virtual-files';
import type { Report } from '../format';
import { compareLocations, type Sources } from '../sources';
import { changedExports } from './changed-exports';
import { falsyDefaults } from './falsy-default';
import { inconsistentChecks } from './inconsistent-check';
import { MigratedCode } from './migrated-code';
import { nullsReachingUses } from './null-reaches-use';
import { Stores } from './stores';
import { uncalledFunctions } from './uncalled-function';
import { unsoundAliases } from './unsound-alias';

/** The surest rules come first; docs/reports.md has the measured shares. */
const RULES = [uncalledFunctions, nullsReachingUses, falsyDefaults, inconsistentChecks, unsoundAliases];

/** Runs the rules, once for each plan. */
const examine = memoized((plan: TypesOnly, project: Pick<Project, 'isInScope'>) => {
  const code = new MigratedCode(plan, (file) => project.isInScope(file));
  const stores = new Stores(code);
  return { code, suspectsByRule: RULES.map((rule) => rule(code, stores)) };
});

const exportsUnderFlag = memoized((code: MigratedCode) => changedExports(code, true));

/** Does the work of `analyze` ahead of time. A plan that is made final as it stands mostly turns the flag on. */
export function anticipate(plan: TypesOnly, project: Pick<Project, 'isInScope'>): void {
  exportsUnderFlag(examine(plan, project).code);
}

export function analyze(
  plan: TypesOnly,
  project: Pick<Project, 'isInScope'>,
  sources: Sources,
  flagOn: boolean,
  virtual?: VirtualFiles,
): Pick<Report, 'findings' | 'changedExports'> {
  const { code, suspectsByRule } = examine(plan, {
    isInScope: (file) => project.isInScope(virtual?.ownerOf(file) ?? file),
  });
  // The rules know TypeScript as people write it, and so have no say on what is generated from a template.
  const inScript = <T extends { site: Site }>(item: T): T[] => {
    const map = virtual?.mapOf(item.site.file);
    const site = map ? map.inScript(item.site) : item.site;
    return site ? [{ ...item, site }] : [];
  };
  const findings = suspectsByRule.flatMap((suspects) =>
    suspects
      .flatMap(inScript)
      .map(({ rule, confidence, site, message, chain }) => ({
        rule,
        confidence,
        ...sources.locate(site),
        message,
        excerpt: sources.quote(site),
        chain: sources.describeChain(virtual?.chainInSource(chain) ?? chain),
      }))
      .sort(compareLocations),
  );
  const exported = flagOn ? exportsUnderFlag(code) : changedExports(code, false);
  findings.sort((a, b) => Number(a.confidence === 'low') - Number(b.confidence === 'low'));
  // One line gets one finding: whoever goes there sees the rest.
  const lines = new Set<string>();
  return {
    findings: findings.filter(({ file, line }) => lines.size < lines.add(`${line}:${file}`).size),
    changedExports: exported.flatMap(inScript).map(({ site, name, before, after }) => ({
      name,
      ...sources.locate(site),
      before,
      after,
    })),
  };
}
