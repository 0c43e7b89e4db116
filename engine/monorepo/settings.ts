import type { ts } from 'ts-morph';
import { ASSUMED_DIALECT } from '../compiler';
import type { TypeScript } from '../compiler/api';
import { readConfig } from '../compiler/config';
import { isAtLeast, locateCompiler } from '../compiler/locate';
import { flagsOf, pinDefaults, type Flags } from '../compiler/options';
import { realPath } from '../project/paths';

export interface Settings extends Pick<ts.ParsedCommandLine, 'fileNames' | 'options' | 'projectReferences'> {
  configured: Flags;
  /** The configs that it extends, the nearest first. */
  bases: string[];
}

/** A config as the bundled compiler reads it, which is enough to tell how projects relate. */
export function readSettings(
  ts: TypeScript,
  cwd: string,
  configPath: string,
  read: (file: string) => string | undefined,
): Settings {
  const bases = new Set<string>();
  const readFile = (file: string): string | undefined => {
    if (file === configPath || file.endsWith('/package.json')) return read(file);
    bases.add(realPath(file));
    return read(realPath(file));
  };
  const config = readConfig(ts, { cwd, configPath, readFile, lenient: true, mayBeEmpty: true });
  const dialect = locateCompiler(configPath)?.version ?? ASSUMED_DIALECT;
  return {
    fileNames: config.fileNames,
    projectReferences: config.projectReferences,
    options: pinDefaults(config.options, dialect),
    configured: flagsOf(config.options, isAtLeast(dialect, 6)),
    bases: [...bases],
  };
}
