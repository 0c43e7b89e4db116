import { createRequire } from 'node:module';
import path from 'node:path';
import type * as Bundled from '@ts-morph/common';
import type { ts } from 'ts-morph';
import { withSlashes } from '../project/paths';
import { fromInstalled, type Installed } from '../project/packages';

export type TypeScript = typeof ts;

/** A compiler with the classic JavaScript API. */
export interface Api {
  ts: TypeScript;
  libFolder: string;
  /** The bundled compiler's libs, which are not on disk. */
  libTexts?: Map<string, string>;
}

const load = createRequire(__filename);

export function loadInstalledApi({ folder }: Installed): Api {
  return fromInstalled(folder, () => {
    const api = load(folder) as TypeScript;
    return { ts: api, libFolder: withSlashes(path.dirname(api.getDefaultLibFilePath({}))) };
  });
}

export const loadBundledPackage = (): typeof Bundled => load('@ts-morph/common') as typeof Bundled;

export function loadBundledApi(): Api {
  const common = loadBundledPackage();
  const libFolder = common.libFolderInMemoryPath;
  const libTexts = new Map(common.getLibFiles().map(({ fileName, text }) => [`${libFolder}/${fileName}`, text]));
  return { ts: common.ts, libFolder, libTexts };
}

export const filesBesideLibs = ({ libFolder }: Api, program: ts.Program): ts.SourceFile[] =>
  program.getSourceFiles().filter(({ fileName }) => !fileName.startsWith(`${libFolder}/lib.`));
