import path from 'node:path';
import { groupBy } from '../base/group-by';
import { entryOf } from '../base/memoized';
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
import { stepsOf } from './order';
import type { Plan, PlanStep, Workload } from './plan-format';

export interface PlanRequest extends LoadRequest {
  force?: boolean;
  /** How many errors a step may have, unless one file has more. */
  maxErrors: number;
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
  const steps = stepsFor(projects.cwd, files, request.maxErrors);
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
  const isMigrated = projects.migratedIn(member, project);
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

function stepsFor(cwd: string, files: Map<string, Surveyed>, maxErrors: number): PlanStep[] {
  const open = [...files].filter(([, { isAsked, isMigrated }]) => isAsked && !isMigrated);
  const byDirectory = (names: string[]): Map<string, string[]> =>
    groupBy(names.toSorted(), (file) => path.posix.dirname(file));
  const openIn = byDirectory(open.map(([file]) => file));
  const importers = new Map<string, string[]>();
  for (const [file, { imports }] of files)
    for (const imported of imports) entryOf(importers, imported, () => []).push(file);

  function workloadOf(names: string[]): Workload {
    const users = new Set(names.flatMap((file) => importers.get(file) ?? []));
    for (const file of names) users.delete(file);
    return {
      errors: sum(names, (file) => files.get(file)!.errors.size),
      files: names.length,
      lines: sum(names, (file) => files.get(file)!.text.match(/\n|[^\n]$/g)?.length ?? 0),
      dependents: users.size,
    };
  }

  /** A directory stands for all below it. Where that is more than the step, a glob names its own files, or a list some of them. */
  function pathsOf(step: Map<string, string[]>): string[] {
    const hasAllOf = (directory: string): boolean => step.get(directory)?.length === openIn.get(directory)!.length;
    const whole = [...step.keys()].filter((directory) =>
      [...openIn.keys()].every((other) => !isInside(directory, other) || hasAllOf(other)),
    );
    return [...step].flatMap(([directory, names]) => {
      if (whole.some((above) => above !== directory && isInside(above, directory))) return [];
      if (whole.includes(directory)) return shown(cwd, directory);
      if (!hasAllOf(directory)) return names.map((file) => shown(cwd, file));
      const extensions = new Set(names.map((file) => path.extname(file)));
      return [...extensions].sort().map((extension) => shown(cwd, `${directory}/*${extension}`));
    });
  }

  const sizes = new Map(open.map(([file, { errors, imports }]) => [file, { errors: errors.size, imports }]));
  return stepsOf(sizes, maxErrors).map((names) => {
    const step = new Map([...byDirectory(names)].sort(([a], [b]) => compareText(a, b)));
    const directories = [...step].map(([directory, own]) => ({ directory: shown(cwd, directory), ...workloadOf(own) }));
    return { paths: pathsOf(step), ...workloadOf(names), directories };
  });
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
