import fs from 'node:fs';
import path from 'node:path';
import { StrictifyError } from '../refusal';
import { isInside, realPath, shown } from './paths';

/** The user's paths, made absolute. */
export function resolvePaths(cwd: string, paths: string[]): string[] {
  return paths.map((given) => {
    const absolute = path.resolve(cwd, given);
    if (fs.existsSync(absolute)) return absolute;
    throw new StrictifyError(`${given} does not exist in ${cwd}. Give the folders or files to migrate, such as ./src.`);
  });
}

/** The source files under the paths, or all of them when there is no path. */
export function filesUnder(cwd: string, paths: string[], sourceFiles: string[], configPath: string): Set<string> {
  if (paths.length === 0) return new Set(sourceFiles);
  return new Set(
    paths.flatMap((given) => {
      const real = realPath(given);
      const files = sourceFiles.filter(
        (file) => isInside(given, file) || isInside(real, realPath(file)) || isInside(real, file),
      );
      if (files.length > 0) return files;
      throw new StrictifyError(
        `${shown(cwd, given)} holds no source file of ${shown(cwd, configPath)}. ` +
          'Check "include", "files" and "exclude" there, or choose another config with --project.',
      );
    }),
  );
}
