// The last stage before the report: the project's own linter and formatter, where the user asks for them.
import path from 'node:path';
import { entryOf } from '../base/memoized';
import type { MigrateOptions } from '../model/options';
import type { Progress } from '../model/types';
import type { Member } from '../monorepo/outline';
import type { Projects } from '../monorepo/projects';
import type { Run } from '../report';
import { adopt } from './review';
import { formatterOf, formatterToRun, linterToRun, type InstalledTool } from './tools';

type ToolFor = (file: string) => InstalledTool;

export type Tools = Partial<Record<'formatter' | 'linter', ToolFor>>;

/** Refuses at once if a tool that was asked for is missing. */
export function toolsFor(projects: Projects, options: Pick<MigrateOptions, 'format' | 'lint'>): Tools {
  const asked = projects.members.filter((member) => projects.isAsked(member));
  function finder(find: typeof linterToRun): ToolFor {
    const byFolder = new Map<string, InstalledTool>();
    const toolFor: ToolFor = (file) =>
      entryOf(byFolder, path.dirname(file), () => find(projects.cwd, path.dirname(file)));
    for (const { configPath } of asked) toolFor(configPath);
    return toolFor;
  }
  return {
    formatter: options.format ? finder(formatterToRun) : undefined,
    linter: options.lint ? finder(linterToRun) : undefined,
  };
}

/** It changes the pending texts. */
export async function polish(
  projects: Projects,
  members: Member[],
  { formatter, linter }: Tools,
  onProgress: (progress: Progress) => void,
): Promise<Pick<Run, 'formatter' | 'lint' | 'warnings'>> {
  const { cwd, pending } = projects;
  const changed = (): Map<string, string> =>
    new Map(
      [...pending.texts].flatMap(([file, text]) =>
        text === undefined || text === pending.inputs.get(file) ? [] : [[file, text]],
      ),
    );
  if (changed().size === 0) return { warnings: [] };
  const sources = [...pending.sources.keys()];
  const linting =
    linter && sources.length > 0 ? new (await import('./lint.js')).Linting(sources, linter, pending) : undefined;
  try {
    if (linting) {
      onProgress({ stage: 'lint' });
      await adopt({ texts: await linting.respelled(), reachesOthers: true }, projects, members);
    }
    if (formatter) onProgress({ stage: 'format' });
    const formatted = formatter
      ? await (await import('./format.js')).format(changed(), formatter, projects, members)
      : { formatter: mentionFormatter(members), warnings: [] };
    return { ...formatted, lint: await linting?.report(cwd) };
  } finally {
    await linting?.close();
  }
}

/** For a run without `--format`. */
function mentionFormatter(members: Member[]): Run['formatter'] {
  const name = members.map(({ configPath }) => formatterOf(path.dirname(configPath))).find(Boolean)?.name;
  return name && { name };
}
