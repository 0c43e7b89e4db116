import path from 'node:path';
import { loadBundledApi } from '../compiler/api';
import { notCheckedOut } from '../project/git';
import type { LoadedProject } from '../compiler/open';
import { isInside } from '../project/paths';
import { configMatcher } from '../project/patterns';

const SOURCE = /(\.d)?\.([cm]?tsx?|vue)$/;
const RELATIVE_IMPORT = /\b(?:from|import|require)\s*\(?\s*['"](\.[^'"]*?)(?:\.[cm]?[jt]sx?)?['"]/g;

/** The files that a sparse checkout leaves out and that the flag would reach: sources, and configs that may inherit it. */
export function absentFiles({ configPath, readFile, sourceFiles }: LoadedProject): string[] {
  const folder = path.posix.dirname(configPath);
  const absent = notCheckedOut(folder);
  if (absent.length === 0) return [];

  let isIncluded = (_file: string): boolean => false;
  const { ts } = loadBundledApi();
  const named = ts.getParsedCommandLineOfConfigFile(configPath, undefined, {
    ...ts.sys,
    onUnRecoverableConfigFileDiagnostic() {},
    readDirectory(root, _extensions, exclude = [], include) {
      const [isIn, isOut] = [configMatcher(root, [...include]), configMatcher(root, [...exclude], 'exclude')];
      isIncluded = (file) => isIn(file) && !isOut(file);
      return [];
    },
  })?.fileNames;
  const imported = new Set(
    sourceFiles.flatMap((file) =>
      [...readFile(file)!.matchAll(RELATIVE_IMPORT)].map(([, name]) => path.posix.join(file, '..', name)),
    ),
  );
  const isImported = (stem: string): boolean => imported.has(stem) || imported.has(stem.replace(/\/index$/, ''));
  return absent.filter((file) =>
    SOURCE.test(file)
      ? isIncluded(file) || named?.includes(file) || isImported(file.replace(SOURCE, ''))
      : /tsconfig[^/]*\.json$/.test(file) && isInside(folder, file),
  );
}
