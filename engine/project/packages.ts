import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { StrictifyError } from '../base/refusal';
import { foldersUpFrom, realPath } from './paths';

/** A package that a project has installed. */
export interface Installed {
  version: string;
  folder: string;
}

export function isAtLeast(version: string, major: number, minor = 0): boolean {
  const [ownMajor, ownMinor] = version.split('.').map(Number);
  return ownMajor > major || (ownMajor === major && ownMinor >= minor);
}

/** The folder of a package as code in `from` sees it. Unlike `require`, it ignores `exports` and global folders. */
export function findPackage(name: string, from: string): string | undefined {
  const folder = foldersUpFrom(from)
    .map((above) => path.join(above, 'node_modules', name))
    .find((candidate) => fs.existsSync(path.join(candidate, 'package.json')));
  return folder && realPath(folder);
}

/** The name of the installed package that a file is part of. */
export const packageHolding = (file: string): string | undefined =>
  /^(?:.*\/)?node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(file)?.[1];

export const locateCompiler = (configPath: string): Installed | undefined => locatePackage('typescript', configPath);

export function locatePackage(name: string, configPath: string): Installed | undefined {
  const folder = findPackage(name, path.dirname(configPath));
  if (!folder) return undefined;
  return fromInstalled(folder, () => {
    const { version } = createRequire(configPath)(path.join(folder, 'package.json')) as { version: string };
    return { version: version.trim(), folder };
  });
}

/** Loads something from an installed compiler, which may be damaged. */
export function fromInstalled<T>(folder: string, load: () => T): T {
  try {
    return load();
  } catch (error) {
    const [cause] = (error as Error).message.split('\n');
    throw new StrictifyError(`Cannot load the compiler in ${folder}: ${cause}\nInstall the dependencies again.`);
  }
}
