import path from 'node:path';
import { matchFiles } from '@ts-morph/common';
import { ts } from 'ts-morph';
import { foldersUpFrom, isInside } from '../project/paths';
import type { Project } from '../model/types';

const { dirname, basename, join } = path.posix;

/**
 * The folder for a new source file: as high as the config's `include` takes it, but among the sources, so that the
 * layout of the build output stays. Undefined when the config must list every file and would not list this one.
 */
export function folderForNewFile(project: Project, sources: string[], name: string): string | undefined {
  const configFolder = dirname(project.configPath);
  const counts = new Map<string, number>();
  for (const file of sources)
    for (const folder of foldersUpFrom(dirname(file))) counts.set(folder, (counts.get(folder) ?? 0) + 1);
  const common = foldersUpFrom(dirname(sources[0])).find((folder) => counts.get(folder) === sources.length)!;
  const rank = (folder: string): number => (folder === join(configFolder, 'src') ? Infinity : counts.get(folder)!);
  const candidates = [...counts.keys()]
    .filter((folder) => isInside(common, folder) && isInside(configFolder, folder))
    .sort((a, b) => rank(b) - rank(a) || (a < b ? -1 : 1));
  const isIncluded = inclusionTest(project);
  const included = candidates.find((folder) => isIncluded(join(folder, name)));
  // A config that lists only entry points takes in whatever they import.
  return included ?? (project.options.composite ? undefined : (candidates[0] ?? common));
}

/** Whether `include` and `exclude` would take a file that is not there yet. */
function inclusionTest({ configPath, readFile }: Project): (file: string) => boolean {
  let test: (file: string) => boolean = () => false;
  ts.getParsedCommandLineOfConfigFile(configPath, undefined, {
    ...ts.sys,
    readFile,
    onUnRecoverableConfigFileDiagnostic: () => {},
    readDirectory(root, extensions, excludes = [], includes, depth) {
      test = (file) => {
        const entriesOf = (folder: string): { files: string[]; directories: string[] } => {
          const below = foldersUpFrom(file).find((entry) => dirname(entry) === folder && entry !== folder);
          return {
            files: below === file ? [basename(file)] : [],
            directories: below && below !== file ? [basename(below)] : [],
          };
        };
        const isCaseSensitive = ts.sys.useCaseSensitiveFileNames;
        return (
          matchFiles(root, extensions, excludes, includes, isCaseSensitive, root, depth, entriesOf, String, () => true)
            .length > 0
        );
      };
      return [];
    },
  });
  return test;
}
