import path from 'node:path';
import type { ts } from 'ts-morph';
import { StrictifyError } from '../base/refusal';
import { ASSUMED_DIALECT } from '../compiler';
import type { TypeScript } from '../compiler/api';
import { readConfig } from '../compiler/config';
import { isAtLeast, locateCompiler } from '../project/packages';
import { flagsOf, pinDefaults } from '../compiler/options';
import { READABLE_EXTENSIONS } from '../frameworks/known';
import type { Flags } from '../model/types';
import { realPath } from '../project/paths';
import { readText } from '../project/read';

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
  const { bases, readFile } = notingBases(configPath, read);
  const config = readConfig(ts, {
    cwd,
    configPath,
    readFile,
    lenient: true,
    mayBeEmpty: true,
    extensions: READABLE_EXTENSIONS,
  });
  const dialect = locateCompiler(configPath)?.version ?? ASSUMED_DIALECT;
  return {
    fileNames: config.fileNames,
    projectReferences: config.projectReferences,
    options: pinDefaults(config.options, dialect),
    configured: flagsOf(config.options, isAtLeast(dialect, 6)),
    bases: [...bases],
  };
}

/** The configs that one extends, the nearest first. Its files are not listed, and it may be broken. */
export function basesOf(ts: TypeScript, configPath: string): string[] {
  const { bases, readFile } = notingBases(configPath, readText);
  ts.getParsedCommandLineOfConfigFile(configPath, undefined, {
    ...ts.sys,
    readFile,
    readDirectory: () => [],
    getCurrentDirectory: () => path.dirname(configPath),
    onUnRecoverableConfigFileDiagnostic() {},
  });
  return [...bases];
}

/** A config that cannot be read builds nothing, and so nothing of it can break. */
export function unlessBroken(read: () => Settings): Settings[] {
  try {
    return [read()];
  } catch (error) {
    if (error instanceof StrictifyError) return [];
    throw error;
  }
}

function notingBases(configPath: string, read: typeof readText): { bases: Set<string>; readFile: typeof readText } {
  const bases = new Set<string>();
  const readFile = (file: string): string | undefined => {
    if (file === configPath || file.endsWith('/package.json')) return read(file);
    bases.add(realPath(file));
    return read(realPath(file));
  };
  return { bases, readFile };
}
