import type { Edit, Fix } from '../../transforms/fix';
import { shown } from '../project/paths';
import type { Solution, Warning } from '../types';
import { rankAssertions } from './assertions';
import type { Report, ReportedFix } from './format';
import { previewEdits } from './preview';
import type { Run, SolvedProject } from './run';
import { compareLocations, compareText, Sources } from './sources';
import { addOptIn, tally } from './tallies';

export type { Report } from './format';
export type { FileChange, Run, SolvedProject } from './run';

type ProjectPart = Pick<Report, 'fixes' | 'findings' | 'changedExports' | 'remaining' | 'warnings'>;

/** The one result that every reporter, and a caller of `migrate`, is given. It holds plain data only. */
export async function buildReport(run: Run): Promise<Report> {
  const parts: ProjectPart[] = [];
  for (const solved of run.projects) parts.push(await describeProject(run, solved));
  const fixes = parts.flatMap((part) => part.fixes).sort(compareLocations);
  const findings = parts.flatMap((part) => part.findings);
  const remaining = parts.flatMap((part) => part.remaining).sort(compareLocations);
  const solutions = run.projects.map(({ solution }) => solution);
  const errorsBefore = solutions
    .flatMap((solution) => solution.errorsBefore)
    .map(({ file, code }) => ({ file: shown(run.cwd, file), code }));
  const anySource = new Sources(run.cwd, (file) =>
    run.projects.reduce<string | undefined>((text, solved) => text ?? originalText(solved, file), undefined),
  );

  return {
    version: 1,
    dryRun: run.dryRun,
    summary: {
      errorsBefore: errorsBefore.length,
      errorsAfter: remaining.length,
      filesChanged: run.changes.length,
      looseErrors: solutions.reduce((sum, solution) => sum + solution.looseErrors.length, 0),
      errorsOutOfScope: solutions.reduce((sum, solution) => sum + solution.errorsOutOfScope, 0),
      flagOn: run.flagOn,
      ...tally(errorsBefore, remaining, fixes),
      optIn: solutions.reduce((sum, { optIn = {} }) => addOptIn(sum, optIn), {}),
    },
    projects: run.projects.map(({ project, compilerVersion, solution }) => ({
      config: shown(run.cwd, project.configPath),
      compilerVersion,
      errorsBefore: solution.errorsBefore.length,
      errorsAfter: solution.remaining.length,
    })),
    findings,
    fixes,
    assertions: rankAssertions(fixes, findings),
    changedExports: parts.flatMap((part) => part.changedExports).sort(compareLocations),
    remaining,
    files: run.changes
      .map(({ file, before, after }): Report['files'][number] => ({
        file: shown(run.cwd, file),
        change: !before ? 'created' : after ? 'edited' : 'deleted',
      }))
      .sort((a, b) => compareText(a.file, b.file)),
    warnings: [...describeWarnings(run.warnings, anySource), ...parts.flatMap((part) => part.warnings)],
  };
}

const originalText = ({ project, solution }: SolvedProject, file: string): string | undefined =>
  solution.files.get(file)?.original ?? project.readFile(file);

async function describeProject({ cwd, flagOn }: Run, solved: SolvedProject): Promise<ProjectPart> {
  const { solution } = solved;
  const sources = new Sources(cwd, (file) => originalText(solved, file));
  const analysis = solution.fixes.length > 0 && (await import('./analysis/index.js'));
  return {
    fixes: describeFixes(solution, sources),
    ...(analysis ? analysis.analyze(solved, sources, flagOn) : { findings: [], changedExports: [] }),
    remaining: solution.remaining.map((error) => ({
      ...sources.locate(error),
      code: error.code,
      message: error.message,
      why: error.why,
    })),
    warnings: describeWarnings(solution.warnings, sources),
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
    preview: previewEdits(sources.get(fix.site.file), edits),
    chain: sources.describeChain(fix.chain),
  }));
}

const describeWarnings = (warnings: Warning[], sources: Sources): Report['warnings'] =>
  warnings.map(({ message, site }) => ({ message, ...(site && sources.locate(site)) }));
