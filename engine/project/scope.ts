import fs from 'node:fs';
import path from 'node:path';
import { StrictifyError } from '../base/refusal';
import { isInside, realPath, shown, withSlashes } from './paths';
import { globBase, globMatcher, isGlob } from './patterns';

/** A folder, a file or a glob that the user named. */
export interface Target {
  /** Absolute. */
  path: string;
  /** The folder or file from which to look for its config. */
  start: string;
  /** The folder or file by which it takes in this source file, if it does. */
  reach: (file: string) => string | undefined;
}

export function resolveTargets(cwd: string, paths: string[]): Target[] {
  return paths.map((given): Target => {
    const absolute = path.resolve(cwd, given);
    if (fs.existsSync(absolute)) return pathTarget(absolute);
    const base = isGlob(given) && globBase(absolute);
    if (base && fs.existsSync(base)) {
      const glob = path.posix.join(realPath(base), withSlashes(absolute).slice(base.length));
      return { path: glob, start: path.resolve(base), reach: globMatcher(glob) };
    }
    throw new StrictifyError(`${given} does not exist in ${cwd}. Give the folders or files to migrate, such as ./src.`);
  });
}

export function pathTarget(given: string): Target {
  const real = realPath(given);
  const reach = (file: string): string | undefined => {
    if (isInside(given, file)) return withSlashes(given);
    if (isInside(real, file)) return real;
    return isInside(real, realPath(file)) ? file : undefined;
  };
  return { path: given, start: given, reach };
}

/** With no target, every file is. */
export const isTargeted = (targets: Target[], file: string): boolean =>
  targets.length === 0 || targets.some(({ reach }) => reach(file));

/** The source files that the targets take in, or all of them when there is no target. Each must take in some. */
export function filesUnder(cwd: string, targets: Target[], sourceFiles: string[], configPath: string): Set<string> {
  if (targets.length === 0) return new Set(sourceFiles);
  return new Set(
    targets.flatMap((target) => {
      const files = sourceFiles.filter((file) => target.reach(file));
      if (files.length > 0) return files;
      throw new StrictifyError(
        `${shown(cwd, target.path)} holds no source file of ${shown(cwd, configPath)}. ` +
          'Check "include", "files" and "exclude" there, or choose another config with --project.',
      );
    }),
  );
}
