import path from 'node:path';
import { inclusionTest } from '../compiler/inclusion';
import type { Project } from '../model/types';
import { foldersUpFrom, isInside } from '../project/paths';

/**
 * The folder for a new source file: as high as the config's `include` takes it, but among the sources, so that the
 * layout of the build output stays. Undefined when the config must list every file and would not list this one.
 */
export function folderForNewFile(project: Project, sources: string[], name: string): string | undefined {
  const configFolder = path.posix.dirname(project.configPath);
  const counts = new Map<string, number>();
  for (const file of sources)
    for (const folder of foldersUpFrom(path.posix.dirname(file))) counts.set(folder, (counts.get(folder) ?? 0) + 1);
  const common = foldersUpFrom(path.posix.dirname(sources[0])).find((folder) => counts.get(folder) === sources.length)!;
  const rank = (folder: string): number =>
    folder === path.posix.join(configFolder, 'src') ? Infinity : counts.get(folder)!;
  const candidates = [...counts.keys()]
    .filter((folder) => isInside(common, folder) && isInside(configFolder, folder))
    .sort((a, b) => rank(b) - rank(a) || (a < b ? -1 : 1));
  const isIncluded = inclusionTest(project);
  const included = candidates.find((folder) => isIncluded(path.posix.join(folder, name)));
  // A config that lists only entry points takes in whatever they import.
  return included ?? (project.options.composite ? undefined : (candidates[0] ?? common));
}
