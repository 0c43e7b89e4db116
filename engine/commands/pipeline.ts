// A migration from end to end, but for the writing. The later stages bring a compiler with them, and load on demand.
import path from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { Stopwatch } from '../base/stopwatch';
import { behaviourOf, changesBehaviour } from '../behaviour/settings';
import { diagnose, type Diagnosis } from '../diagnose/diagnosis';
import type { ParserAhead } from '../draft/parse-ahead';
import type { MigrateOptions } from '../model/options';
import type { Compiler, Progress, Project, Solution, SolveOptions } from '../model/types';
import { Projects } from '../monorepo/projects';
import { polish, toolsFor } from '../polish';
import { changesFor } from '../project/changes';
import { guardUncommitted } from '../project/git';
import { readText } from '../project/read';
import { isTargeted, type Target } from '../project/scope';
import type { WriteRequest } from '../project/write';
import { readEvidence } from '../record/evidence-file';
import { anticipateReport, assembleReport } from '../report';
import type { Report } from '../report/format';
import { withDefaults } from '../settings';
import { Region } from '../solve/region';
import { selectTransforms } from './selection';
import { guardFrozen, unmatchedSettings } from './unmet-settings';
import { Walk, type WalkOptions } from './walk';

/** What the command can ask for, beyond the public options. */
export type RunOptions = MigrateOptions & Pick<SolveOptions, 'skipsCount'>;
export type Request = Omit<RunOptions, 'signal'> & { cwd: string };

export interface Migration extends WriteRequest {
  report: Report;
}

/** Finds the projects, solves each in turn, and gives the bytes to write and the report. */
export async function prepare(request: Request, onProgress: (progress: Progress) => void): Promise<Migration> {
  const { paths = [], dryRun = false, force = false, skipsCount } = request;
  onProgress({ stage: 'load' });
  // Edits that were made for a flag which then stays off may not suit the ordinary build, so that walk is done again.
  for (const heldBack: string[] = []; ;) {
    const projects = await Projects.find({ ...request, paths });
    const { cwd, root, pending, settings } = projects;
    const chosen = withDefaults(request, settings);
    const allows = await selectTransforms(chosen);
    // Naming a transform asks for it.
    const tidy = chosen.tidy || chosen.only?.includes('remove-assertion');
    const tools = toolsFor(projects, chosen);
    const sightings = readEvidence(cwd, chosen.evidence ?? [], path.dirname(root));
    const behaviour = behaviourOf(chosen, request.cwd);
    const options = { allows, behaviour, rulings: settings.rulings, sightings, skipsCount, onProgress };
    const ahead = looksMigrated(root) ? undefined : parseAhead(root, projects.targets);
    const solveOne: WalkOptions['solve'] = (project, compiler, own) =>
      (project.checker ? solveWithTemplates : solve)(
        project,
        compiler,
        { ...options, whileVerifying: anticipateReport, ...own },
        ahead,
      );
    const walk = new Walk(projects, { ...chosen, tidy, allows, onProgress, solve: solveOne }, heldBack);
    const { letDown, parts, exempt, members, ...run } = await walk.run();
    heldBack.push(...letDown);
    if (letDown.length > 0) continue;
    const polished = await polish(projects, members, tools, onProgress);
    run.warnings.push(...polished.warnings);
    const changes = changesFor(cwd, pending);
    guardFrozen(projects, changes);
    run.warnings.push(...unmatchedSettings(projects));
    if (!dryRun) run.warnings.push(...guardUncommitted({ cwd, configPath: root, exempt }, changes, force));
    const report = assembleReport(
      { ...polished, ...run, cwd, dryRun, changes, settings: settings.own },
      parts,
      (file) => pending.inputs.get(file),
    );
    return { cwd, report, changes, inputs: pending.inputs };
  }
}

/** The pipeline: works out the edits that take one project to zero strict errors. */
export async function solve(
  project: Project,
  compiler: Compiler,
  options: SolveOptions = {},
  ahead?: Ahead,
): Promise<Solution> {
  options.onProgress?.({ stage: 'diagnose' });
  // The compiler answers in order, and this thread can do nothing until it knows the region.
  const region = await Region.of(project, compiler);
  const needed = options.skipsCount ? region?.concerned : undefined;
  const diagnosing = diagnoseAhead(compiler, { counted: region?.leftAlone, needed });
  if (mayHaveNothingToDo(project, options) && hasNothingToDo(project, options, await diagnosing))
    return solutionOf(project, await diagnosing, new Stopwatch());
  return solveErrors({ project, compiler, options, diagnosing }, region, ahead);
}

const diagnoseAhead: typeof diagnose = (...request) => {
  const diagnosing = diagnose(...request);
  // Handled where it is awaited, which may be after it has failed.
  diagnosing.catch(() => {});
  return diagnosing;
};

interface Task {
  project: Project;
  compiler: Compiler;
  options: SolveOptions;
  diagnosing: Promise<Diagnosis>;
}

/** Plans the region, and the whole project if there is none or it turns out too small. */
async function solveErrors(task: Task, region?: Region, ahead?: Ahead): Promise<Solution> {
  const { project, compiler, options, diagnosing } = task;
  const watch = new Stopwatch();
  const stages = await import('./stages.js');
  const parser = (await ahead)?.take(project.options.target);
  // The opt-in edits look in every file, for an earlier run's helper and for the cause of an error.
  const loaded = region && !changesBehaviour(options.behaviour) ? { ...project, rootFiles: region.rootFiles } : project;
  const workspace = watch.time('load', () => new stages.Workspace(loaded, compiler.version, parser));
  const planner = watch.time('trace', () => new stages.Planner(workspace, options, region));
  const diagnosis = await watch.wait('diagnose', diagnosing);
  const solveWhole = (): Promise<Solution> =>
    solveErrors({ ...task, diagnosing: diagnosis.skipped.length > 0 ? diagnoseAhead(compiler) : diagnosing });
  if (region?.suffices(diagnosis.errors) === false) return solveWhole();
  const trial = stages.trialOf(workspace, compiler, diagnosis, stages.allowingAssertions(options), watch, region);
  const setting = { trial, workspace, options };
  const planned = await new stages.Rounds(planner, trial, options, watch).run(async (plan) => {
    await options.whileVerifying?.(plan, project);
    stages.surveyOptIn(plan, setting);
  });
  if (region?.suffices(planned.errors) === false) return solveWhole();

  async function finish(): Promise<Solution> {
    let finished = await stages.finish(planned, trial);
    watch.time('causes', () => planner.describe(finished.draft.fixes));
    if (options.tidies) finished = await stages.removeNeedlessAssertions(finished, workspace.original, trial);
    const { draft, errors, optIn } = await watch.wait('behaviour', stages.changeBehaviour(finished, setting));
    const warnings = stages.reviewToolchain(project, workspace.original, draft, finished.typesOnly);
    warnings.push(...planner.rulings.warningsAbout(planned.draft), ...planner.sighted.warnings());

    const { fixes, files } = draft;
    const { typesOnly, awaited, compilesLoose } = finished;
    const why = options.allows?.('expect-error') === false ? NOT_SELECTED : UNSILENCEABLE;
    const remaining = errors
      .filter(({ file }) => project.isInScope(file))
      .map((it) => ({ ...draft.toOriginal(it), why }));
    const errorsOutOfScope = errors.filter(({ file }) => !project.isInScope(file));
    const proven = [...finished.draft.files.keys()];
    const left = { remaining, errorsOutOfScope, awaited, compilesLoose };
    const edits = { fixes, files, proven, typesOnly, optIn };
    return { ...solutionOf(project, diagnosis, watch), ...left, ...edits, warnings, finishAgain: finish };
  }
  return finish();
}

/** The same, on the TypeScript that the project's framework makes of its templates. */
const solveWithTemplates: typeof solve = async (project, compiler, options = {}, ahead) => {
  if (mayHaveNothingToDo(project, options)) {
    const diagnosis = await diagnose(compiler);
    if (hasNothingToDo(project, options, diagnosis)) return solutionOf(project, diagnosis, new Stopwatch());
  }
  const { throughVirtualFiles } = await import('./stages.js');
  return throughVirtualFiles(project, compiler, (...virtual) => solve(...virtual, options, ahead));
};

const NOT_SELECTED = 'No transform that was selected answers it.';
const UNSILENCEABLE = 'No edit or comment can silence it.';

/** With the flag on there is usually nothing to do, so the answer is worth waiting for before the rest is loaded. */
function mayHaveNothingToDo(project: Project, options: SolveOptions): boolean {
  return !((project.staged && !options.isFollowUp) || options.tidies || changesBehaviour(options.behaviour));
}

const hasNothingToDo = (project: Project, { isFollowUp }: SolveOptions, { errors }: Diagnosis): boolean =>
  errors.every(({ file }) => isFollowUp && !project.isInScope(file));

/** The solution that edits nothing. */
function solutionOf(project: Project, { errors, loose, skipped }: Diagnosis, { timings }: Stopwatch): Solution {
  const errorsBefore = errors.filter(({ file }) => project.isInScope(file));
  const looseErrors = loose.errors.filter(({ file }) => project.isInScope(file));
  const nothing = { fixes: [], files: new Map(), proven: [], remaining: [], awaited: [], warnings: [] };
  const outside = { errorsOutOfScope: errors, isCountPartial: skipped.length > 0 };
  return { ...nothing, ...outside, errorsBefore, looseErrors, compilesLoose: true, timings };
}

type Ahead = Promise<ParserAhead>;

/** For the time in which this thread is idle, while the compiler's own parses the project. */
async function parseAhead(configPath: string, targets: Target[]): Ahead {
  await setImmediate();
  // A step may load little else.
  const isWanted = (file: string): boolean => isTargeted(targets, file);
  return new (await import('./stages.js')).ParserAhead(configPath, isWanted);
}

/** A guess, for speed alone. */
const looksMigrated = (configPath: string): boolean => /"strictNullChecks"\s*:\s*true/.test(readText(configPath) ?? '');
