import path from 'node:path';
import type { Project } from '../model/types';
import { foldersUpFrom } from '../project/paths';
import { loadBundledPackage } from './api';

/** Whether `include` and `exclude` would take a file that is not there yet. */
export function inclusionTest({ configPath, readFile }: Project): (file: string) => boolean {
  const { ts, matchFiles } = loadBundledPackage();
  let test: (file: string) => boolean = () => false;
  ts.getParsedCommandLineOfConfigFile(configPath, undefined, {
    ...ts.sys,
    readFile,
    onUnRecoverableConfigFileDiagnostic: () => {},
    readDirectory(root, extensions, excludes = [], includes, depth) {
      test = (file) => {
        const entriesOf = (folder: string): { files: string[]; directories: string[] } => {
          const below = foldersUpFrom(file).find((entry) => path.posix.dirname(entry) === folder && entry !== folder);
          return {
            files: below === file ? [path.posix.basename(file)] : [],
            directories: below && below !== file ? [path.posix.basename(below)] : [],
          };
        };
        const isCaseSensitive = ts.sys.useCaseSensitiveFileNames;
        const suffixes = [...extensions, '.vue'];
        return (
          matchFiles(root, suffixes, excludes, includes, isCaseSensitive, root, depth, entriesOf, String, () => true)
            .length > 0
        );
      };
      return [];
    },
  });
  return test;
}
