import { entryOf } from '../base/memoized';
import type { Imports } from '../model/types';

/** Which files of a program can see which others' types. */
export class Sight {
  private readonly importers = new Map<string, string[]>();

  constructor(private readonly imports: Imports) {
    for (const [file, imported] of imports.byFile)
      for (const other of imported) entryOf(this.importers, other, () => []).push(file);
  }

  /** These files, and all that they can see. */
  seenFrom(files: Iterable<string>): Set<string> {
    return closureOf([...files, ...this.imports.globals], this.imports.byFile);
  }

  /** These files, and all that can see one of them. */
  seersOf(files: Iterable<string>): Set<string> {
    const seers = closureOf(files, this.importers);
    return this.imports.globals.some((file) => seers.has(file)) ? new Set(this.imports.byFile.keys()) : seers;
  }
}

function closureOf(files: Iterable<string>, next: Map<string, string[]>): Set<string> {
  const found = new Set(files);
  for (const file of found) for (const other of next.get(file) ?? []) found.add(other);
  return found;
}
