import path from 'node:path';
import { entryOf, memoized } from '../base/memoized';
import { compareText } from '../base/sorted';
import type { LoadedProject, LoadRequest } from '../compiler/open';
import type { Member } from '../monorepo/outline';
import { Projects } from '../monorepo/projects';
import { rootOf } from '../monorepo/references';
import { nearestConfig } from '../project/find-config';
import { isInside, shown } from '../project/paths';
import { countMarks } from '../record/marks';
import { isExcused, propertyInitFor } from '../record/property-init';
import type { ProgressRecord } from '../record/record';
import { guardDependencies } from './dependencies';
import { strictErrorsIn } from './gated-errors';
import { importsOf } from './import-graph';
import { leavesFirst } from './order';
import type { Plan, PlanStep, Workload } from './plan-format';

export interface PlanRequest extends LoadRequest {
  force?: boolean;
}

/** A source file, as all the projects that compile it see it. */
interface Surveyed {
  text: string;
  imports: string[];
  /** Each by its position and code. */
  errors: Set<string>;
  isAsked: boolean;
  isMigrated: boolean;
}

/** What is left to migrate, and in which order. It writes nothing. */
export async function plan(request: PlanRequest): Promise<Plan> {
  const projects = await Projects.find(request);
  const files = new Map<string, Surveyed>();
  const warnings = new Set<string>();
  let flagOn = true;
  for (const member of projects.members.filter((member) => projects.isAsked(member))) {
    const record = projects.recordOf(member);
    await projects.use(
      member,
      propertyInitFor(record, request.propertyInit ?? projects.settings.own.values.propertyInit),
      async (project) => {
        const found = [...project.warnings, ...guardDependencies(project, request.force ?? false)];
        for (const { message } of found) warnings.add(message);
        for (const { reason, command } of project.unchecked ?? [])
          warnings.add(`${reason} Run \`${command}\` for them.`);
        flagOn &&= project.configured.strictNullChecks;
        await survey(projects, member, project, record, files);
      },
    );
  }

  const asked = [...files.values()].filter(({ isAsked }) => isAsked);
  const steps = stepsFor(projects.cwd, files);
  const paths = steps[0]?.paths ?? request.paths;
  return {
    version: 1,
    summary: {
      files: asked.length,
      migratedFiles: asked.filter(({ isMigrated }) => isMigrated).length,
      errors: sum(asked, ({ errors }) => errors.size),
      suppressions: sum(asked, ({ text }) => countMarks(text)),
      flagOn,
    },
    steps,
    next:
      steps.length > 0 || (!flagOn && paths.length === 0) ? [...paths, ...optionsFor(projects, paths, request)] : null,
    warnings: [...warnings].map((message) => ({ message })),
  };
}

async function survey(
  projects: Projects,
  member: Member,
  project: LoadedProject,
  record: ProgressRecord,
  files: Map<string, Surveyed>,
): Promise<void> {
  const asked = projects.askedFiles(member, project.sourceFiles);
  const [{ errors }, imports] = await Promise.all([
    strictErrorsIn(project, [...asked]),
    // The compiler's thread is at work by now.
    Promise.resolve(project).then(importsOf),
  ]);
  const isMigrated = projects.migratedIn(member);
  const sources = projects.sourcesOfDeclarations();
  for (const [file, imported] of imports) {
    const known = files.get(file);
    files.set(file, {
      text: project.readFile(file)!,
      imports: [...(known?.imports ?? []), ...imported.map((other) => sources.get(other) ?? other)],
      errors: known?.errors ?? new Set(),
      isAsked: known?.isAsked || asked.has(file),
      isMigrated: known?.isMigrated !== false && (project.configured.strictNullChecks || isMigrated(file)),
    });
  }
  for (const { file, owner = file, start, code } of errors.filter((error) => !isExcused(error, record, project))) {
    files.get(owner)!.errors.add(`${file}:${start}:${code}`);
    files.get(owner)!.isMigrated = false;
  }
  await projects.build(member, project);
}

function stepsFor(cwd: string, files: Map<string, Surveyed>): PlanStep[] {
  const open = [...files].filter(([, { isAsked, isMigrated }]) => isAsked && !isMigrated);
  const byDirectory = new Map<string, string[]>();
  const importers = new Map<string, string[]>();
  for (const [file] of open) entryOf(byDirectory, path.posix.dirname(file), () => []).push(file);
  for (const [file, { imports }] of files)
    for (const imported of imports) entryOf(importers, imported, () => []).push(file);

  function workloadOf(directories: string[]): Workload {
    const names = directories.flatMap((directory) => byDirectory.get(directory)!);
    const users = new Set(names.flatMap((file) => importers.get(file) ?? []));
    return {
      errors: sum(names, (file) => files.get(file)!.errors.size),
      files: names.length,
      lines: sum(names, (file) => files.get(file)!.text.match(/\n|[^\n]$/g)?.length ?? 0),
      dependents: [...users].filter((file) => !directories.includes(path.posix.dirname(file))).length,
    };
  }

  /** A directory stands for all below it. Where that is more than the step, its own files are named by a glob. */
  function pathsOf(group: string[]): string[] {
    const isWhole = (directory: string): boolean =>
      [...byDirectory.keys()].every((other) => !isInside(directory, other) || group.includes(other));
    const whole = group.filter(isWhole);
    return group.flatMap((directory) => {
      if (whole.some((above) => above !== directory && isInside(above, directory))) return [];
      if (whole.includes(directory)) return shown(cwd, directory);
      const extensions = new Set(byDirectory.get(directory)!.map((file) => path.extname(file)));
      return [...extensions].sort().map((extension) => shown(cwd, `${directory}/*${extension}`));
    });
  }

  const workloadOfGroup = memoized(workloadOf);
  const groups = leavesFirst(
    new Map(open.map(([file, { imports }]) => [file, imports])),
    (a, b) => workloadOfGroup(b).dependents - workloadOfGroup(a).dependents || compareText(a[0], b[0]),
  );
  return groups.map((group) => ({
    paths: pathsOf(group),
    ...workloadOfGroup(group),
    directories: group.map((directory) => ({ directory: shown(cwd, directory), ...workloadOf([directory]) })),
  }));
}

/** The options without which the next command would mean another project, or other flags. */
function optionsFor({ cwd, root }: Projects, paths: string[], { project, propertyInit }: PlanRequest): string[] {
  const leadsToRoot = (given: string): boolean => {
    const config = nearestConfig(path.resolve(cwd, given));
    return config !== undefined && rootOf(config) === root;
  };
  const config = project ?? (paths.every(leadsToRoot) ? undefined : shown(cwd, root));
  return [...(config ? ['--project', config] : []), ...(propertyInit === false ? ['--no-property-init'] : [])];
}

const sum = <T>(items: T[], valueOf: (item: T) => number): number =>
  items.reduce((total, item) => total + valueOf(item), 0);
