import path from 'node:path';
import type { Edit, Fix } from '../../transforms/fix';
import { compareText } from '../base/sorted';
import type { Solution, TypesOnly, Warning } from '../model/types';
import { realPath, shown } from '../project/paths';
import { describeCause, groupByCause, type DescribedCause } from './causes';
import type { Report, ReportedFix } from './format';
import { previewEdits } from './preview';
import { rankAssertions } from './ranking';
import type { Run, SolvedProject } from './run';
import { compareLocations, Sources } from './sources';
import { addOptIn, countOnce, tally, type CountedError } from './tallies';

export type { Report } from './format';
export type { Run, SolvedProject } from './run';

/** One project's share of the report. It is plain data, so that the project's programs need not be kept. */
export interface ProjectPart extends Pick<Report, 'fixes' | 'findings' | 'changedExports' | 'remaining' | 'warnings'> {
  causeOf?: Map<ReportedFix, DescribedCause>;
  config: string;
  compilerVersion: string;
  checker?: string;
  unchecked: NonNullable<Report['summary']['unchecked']>;
  otherPropChecks?: string[];
  errorsBefore: CountedError[];
  looseErrors: CountedError[];
  errorsOutOfScope: CountedError[];
  isCountPartial?: boolean;
  proven: string[];
  optIn?: Solution['optIn'];
}

/** The one result that every reporter, and a caller of `migrate`, is given. It holds plain data only. */
export function assembleReport(run: Run, parts: ProjectPart[], readFile: (file: string) => string | undefined): Report {
  // A project that was solved more than once began as in its first part, and ends as in its last.
  const lasts = [...new Map(parts.map((part) => [part.config, part])).values()];
  const firsts = lasts.map(({ config }) => parts.find((part) => part.config === config)!);
  const fixes = parts.flatMap((part) => part.fixes).sort(compareLocations);
  const findings = once(parts, (part) => part.findings);
  const remaining = once(lasts, (part) => part.remaining).sort(compareLocations);
  const errorsBefore = firsts.flatMap((part) => part.errorsBefore);
  const proven = new Set(parts.flatMap((part) => part.proven.map(realPath)));
  const optIns = new Map(parts.flatMap(({ config, optIn }) => (optIn ? [[config, optIn]] : [])));
  const unchecked = once(parts, (part) => part.unchecked);
  const otherPropChecks = new Set(parts.flatMap((part) => part.otherPropChecks ?? []));
  const assertions = rankAssertions(fixes, findings);
  const causeOf = new Map(parts.flatMap((part) => [...(part.causeOf ?? [])]));
  const anySource = new Sources(run.cwd, readFile);

  return {
    version: 1,
    dryRun: run.dryRun,
    summary: {
      errorsBefore: errorsBefore.length,
      errorsAfter: remaining.length,
      filesChanged: run.changes.length,
      looseErrors: countOnce(lasts.map((part) => part.looseErrors)),
      errorsOutOfScope: countOnce(lasts.map((part) => part.errorsOutOfScope)),
      ...(lasts.some((part) => part.isCountPartial) && { isCountPartial: true }),
      flagOn: run.flagOn,
      ...(run.holds && {
        flagHeldBy: run.holds,
        filesWithSameJavaScript: run.changes.filter(({ file }) => proven.has(realPath(file))).length,
      }),
      ...(unchecked.length > 0 && { unchecked }),
      ...(otherPropChecks.size > 0 && { componentsWithOtherPropChecks: otherPropChecks.size }),
      ...(run.formatter && { formatter: run.formatter }),
      ...tally(errorsBefore, remaining, fixes),
      optIn: [...optIns.values()].reduce(addOptIn, {}),
    },
    projects: lasts.map(({ config, compilerVersion, checker, remaining }, index) => ({
      config,
      compilerVersion,
      ...(checker && { checker }),
      errorsBefore: firsts[index].errorsBefore.length,
      errorsAfter: remaining.length,
    })),
    findings,
    fixes,
    assertions,
    causes: groupByCause(fixes, causeOf, assertions),
    ...(run.settings && { settings: { file: shown(run.cwd, run.settings.file), values: { ...run.settings.values } } }),
    ...(run.lint && { lint: run.lint }),
    changedExports: parts.flatMap((part) => part.changedExports).sort(compareLocations),
    remaining,
    files: run.changes
      .map(({ file, before, after }): Report['files'][number] => ({
        file: shown(run.cwd, file),
        change: !before ? 'created' : after ? 'edited' : 'deleted',
      }))
      .sort((a, b) => compareText(a.file, b.file)),
    warnings: [...describeWarnings(run.warnings, anySource), ...once(parts, (part) => part.warnings)],
  };
}

/** What a later part says again, of a file that two projects share, is left out. */
function once<Item>(parts: ProjectPart[], itemsOf: (part: ProjectPart) => Item[]): Item[] {
  const said = new Set<string>();
  return parts.flatMap((part) => {
    const items = itemsOf(part).filter((item) => !said.has(JSON.stringify(item)));
    for (const item of items) said.add(JSON.stringify(item));
    return items;
  });
}

const loadAnalysis = (): Promise<typeof import('./analysis')> => import('./analysis/index.js');

/** Does the slow part of `describeProject` ahead of time, for a plan that may turn out to be the final one. */
export async function anticipateReport(plan: TypesOnly, project: SolvedProject['project']): Promise<void> {
  (await loadAnalysis()).anticipate(plan, project);
}

export async function describeProject(
  { cwd, flagOn, settings }: Pick<Run, 'cwd' | 'flagOn' | 'settings'>,
  solved: SolvedProject,
): Promise<ProjectPart> {
  const { project, solution, toDisk } = solved;
  const sources = new Sources(cwd, (file) => solution.files.get(file)?.original ?? project.readFile(file), toDisk);
  const plan = solution.fixes.length > 0 && solution.typesOnly;
  const fixes = describeFixes(solution, sources);
  const folder = path.dirname(settings?.file ?? project.configPath);
  const causes = solution.fixes.flatMap(({ cause }, index) =>
    cause ? [[fixes[index], describeCause(cause, sources, folder, solution.virtual)] as const] : [],
  );
  return {
    ...describeErrors(cwd, solved, solution.remaining),
    fixes,
    causeOf: new Map(causes),
    ...(plan && (await loadAnalysis()).analyze(plan, project, sources, flagOn, solution.virtual)),
    warnings: describeWarnings(solution.warnings, sources),
    errorsBefore: solution.errorsBefore.map(({ file, code }) => ({ file: shown(cwd, file), code })),
    looseErrors: solution.looseErrors,
    errorsOutOfScope: solution.errorsOutOfScope,
    isCountPartial: solution.isCountPartial,
    proven: solution.proven,
    otherPropChecks: solution.otherPropChecks,
    optIn: solution.optIn,
  };
}

/** The part of a project that was only checked. */
export function describeErrors(
  cwd: string,
  { project, compilerVersion, toDisk }: Omit<SolvedProject, 'solution'>,
  errors: Solution['remaining'],
): ProjectPart {
  const sources = new Sources(cwd, project.readFile, toDisk);
  const remaining = errors.map(({ code, message, why, ...site }) => ({ ...sources.locate(site), code, message, why }));
  return {
    config: shown(cwd, project.configPath),
    compilerVersion,
    checker: project.checker,
    unchecked: (project.unchecked ?? []).map(({ reason, command }) => ({ reason, command })),
    fixes: [],
    findings: [],
    changedExports: [],
    remaining,
    warnings: [],
    errorsBefore: remaining,
    looseErrors: [],
    errorsOutOfScope: [],
    proven: [],
  };
}

function describeFixes(solution: Solution, sources: Sources): ReportedFix[] {
  const editsOf = new Map<Fix, Edit[]>(solution.fixes.map((fix) => [fix, []]));
  for (const [file, { edits }] of solution.files) {
    for (const { fix, edit } of edits) if (fix.site.file === file) editsOf.get(fix)?.push(edit);
  }
  return [...editsOf].map(([fix, edits]) => ({
    transform: fix.transform,
    code: fix.code,
    ...sources.locate(fix.site),
    reason: fix.reason,
    risk: fix.risk,
    ...(fix.changesBehaviour && { changesBehaviour: true }),
    ...(fix.observed && { observed: fix.observed }),
    preview: previewEdits(sources.get(fix.site.file), edits),
    chain: sources.describeChain(fix.chain),
  }));
}

const describeWarnings = (warnings: Warning[], sources: Sources): Report['warnings'] =>
  warnings.map(({ message, site }) => ({ message, ...(site && sources.locate(site)) }));
