import path from 'node:path';
import { inclusionTest } from '../compiler/inclusion';
import type { LoadedProject } from '../compiler/open';
import { notCheckedOut } from '../project/git';
import { isInside } from '../project/paths';

const SOURCE = /(\.d)?\.([cm]?tsx?|vue)$/;
const RELATIVE_IMPORT = /\b(?:from|import|require)\s*\(?\s*['"](\.[^'"]*?)(?:\.[cm]?[jt]sx?)?['"]/g;

/** The files that a sparse checkout leaves out and that the flag would reach: sources, and configs that may inherit it. */
export function absentFiles(project: LoadedProject): string[] {
  const { configPath, readFile, sourceFiles, rootFiles } = project;
  const folder = path.posix.dirname(configPath);
  const absent = notCheckedOut(folder);
  if (absent.length === 0) return [];

  const isIncluded = inclusionTest(project);
  const imported = new Set(
    sourceFiles.flatMap((file) =>
      [...readFile(file)!.matchAll(RELATIVE_IMPORT)].map(([, name]) => path.posix.join(file, '..', name)),
    ),
  );
  const isImported = (stem: string): boolean => imported.has(stem) || imported.has(stem.replace(/\/index$/, ''));
  return absent.filter((file) =>
    SOURCE.test(file)
      ? isIncluded(file) || rootFiles.includes(file) || isImported(file.replace(SOURCE, ''))
      : /tsconfig[^/]*\.json$/.test(file) && isInside(folder, file),
  );
}
