import { ts } from 'ts-morph';
import { entryOf } from '../base/memoized';

/** The compiler's own lists of a file's module names, which its typings lack. */
type WithImports = ts.SourceFile & Record<'imports' | 'moduleAugmentations', readonly ts.Node[] | undefined>;

/** Which files of a program can see which others' types. */
export class Sight {
  private readonly imports = new Map<string, string[]>();
  private readonly importers = new Map<string, string[]>();
  /** Every file sees these. */
  private readonly globals: string[] = [];

  constructor(program: ts.Program) {
    const checker = program.getTypeChecker();
    for (const file of program.getSourceFiles() as WithImports[]) {
      const { fileName, imports = [], moduleAugmentations = [], statements } = file;
      const isModule = ts.isExternalModule(file) || fileName.endsWith('.json');
      if (!isModule || moduleAugmentations.length > 0 || statements.some(ts.isNamespaceExportDeclaration))
        this.globals.push(fileName);
      const imported = imports
        .filter(({ pos }) => pos >= 0)
        .flatMap((name) => checker.getSymbolAtLocation(name)?.declarations ?? [])
        .map((declaration) => declaration.getSourceFile().fileName);
      this.imports.set(fileName, imported);
      for (const other of imported) entryOf(this.importers, other, () => []).push(fileName);
    }
  }

  /** These files, and all that they can see. */
  seenFrom(files: Iterable<string>): Set<string> {
    return closureOf([...files, ...this.globals], this.imports);
  }

  /** These files, and all that can see one of them. */
  seersOf(files: Iterable<string>): Set<string> {
    const seers = closureOf(files, this.importers);
    return this.globals.some((file) => seers.has(file)) ? new Set(this.imports.keys()) : seers;
  }
}

function closureOf(files: Iterable<string>, next: Map<string, string[]>): Set<string> {
  const found = new Set(files);
  for (const file of found) for (const other of next.get(file) ?? []) found.add(other);
  return found;
}
