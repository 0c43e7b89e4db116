import fs from 'node:fs';
import path from 'node:path';
import type { ts } from 'ts-morph';
import { isDeclarationFile, isInside, realPath, shown } from '../project/paths';

const TYPESCRIPT = /\.[cm]?tsx?$/;

const isHandwritten = (file: string): boolean => TYPESCRIPT.test(file) && !isDeclarationFile(file);

/** Tells the user's own files in a program from dependencies, data and build output. */
export function sourceTest(program: ts.Program, folder: string): (file: ts.SourceFile) => boolean {
  const roots = new Set(program.getRootFileNames());
  const { outDir, declarationDir } = program.getCompilerOptions();
  // A project may emit beside its sources, and then the folder says nothing.
  const outputFolders = [outDir, declarationDir].filter(
    (output): output is string => !!output && ![...roots].some((root) => isHandwritten(root) && isInside(output, root)),
  );
  const referencedFolders = (program.getResolvedProjectReferences() ?? []).flatMap((reference) => {
    const options = reference?.commandLine.options;
    return options?.declarationDir ?? options?.outDir ?? [];
  });

  const isInstalled = (file: string): boolean => shown(folder, file).split('/').includes('node_modules');
  const isBuilt = (file: string): boolean =>
    [...outputFolders, ...referencedFolders].some((output) => isInside(output, file)) ||
    fs.existsSync(`${file}.map`) ||
    (!roots.has(file) && !isInside(folder, file));

  return (sourceFile) => {
    const file = sourceFile.fileName;
    if (path.extname(file) === '.json' || isInstalled(file) || isInstalled(realPath(file))) return false;
    if (!roots.has(file) && program.isSourceFileFromExternalLibrary(sourceFile)) return false;
    return isHandwritten(file) || !isBuilt(file);
  };
}
