import type { ts } from 'ts-morph';
import type { Imports } from '../model/types';
import { filesBesideLibs, type Api } from './api';

/** The compiler's own lists of a file's module names, which its typings lack. */
type WithImports = ts.SourceFile & Record<'imports' | 'moduleAugmentations', readonly ts.Node[] | undefined>;

/** It asks the checker, which also knows where a module that has no file of its own is declared. */
export function importsIn(api: Api, program: ts.Program): Imports {
  const checker = program.getTypeChecker();
  const files = filesBesideLibs(api, program) as WithImports[];
  const importedBy = ({ imports = [] }: WithImports): string[] =>
    imports
      .filter(({ pos }) => pos >= 0)
      .flatMap((name) => checker.getSymbolAtLocation(name)?.declarations ?? [])
      .map((declaration) => declaration.getSourceFile().fileName);
  const isGlobal = (file: WithImports): boolean =>
    !(api.ts.isExternalModule(file) || file.fileName.endsWith('.json')) ||
    !!file.moduleAugmentations?.length ||
    file.libReferenceDirectives.length > 0 ||
    file.statements.some(api.ts.isNamespaceExportDeclaration);
  return {
    byFile: new Map(files.map((file) => [file.fileName, importedBy(file)])),
    globals: files.filter(isGlobal).map(({ fileName }) => fileName),
  };
}
