import fs from 'node:fs';
import path from 'node:path';
import { entryOf } from '../base/memoized';
import type { Lookups } from '../model/types';
import { foldersUpFrom, realPath, withSlashes } from './paths';
import { readText } from './read';

/** Texts that stand in for files on disk, or for files that are not there, also where a link leads to them. */
export class Overlay {
  /** The links through which one of the texts has been reached, each with the folder that it leads to. */
  readonly links = new Map<string, string>();
  private readonly byRealPath: Map<string, string>;
  private readonly folders: Set<string>;
  /** Most lookups can be turned down by the name alone, without following links. */
  private readonly names: Set<string>;

  constructor(readonly texts: ReadonlyMap<string, string> = new Map()) {
    this.byRealPath = new Map([...texts].map(([file, text]) => [followLinks(file), text]));
    const files = [...this.byRealPath.keys()];
    this.folders = new Set([...new Set(files.map((file) => path.posix.dirname(file)))].flatMap(foldersUpFrom));
    this.names = new Set([...files, ...this.folders].map((file) => path.basename(file)));
  }

  readonly readFile = (file: string): string | undefined => this.textOf(file) ?? readText(file);

  textOf(file: string): string | undefined {
    if (!this.names.has(path.basename(file))) return undefined;
    const real = followLinks(file);
    const text = this.byRealPath.get(real);
    if (text === undefined || real === file) return text;
    const link = foldersUpFrom(file).findLast((above) => fs.lstatSync(above, NO_THROW)?.isSymbolicLink());
    if (link) this.links.set(link, realPath(link));
    return text;
  }

  hasFolder(folder: string): boolean {
    return this.names.has(path.basename(folder)) && this.folders.has(followLinks(folder));
  }

  /** The real path of one of the texts. */
  locate(file: string): string | undefined {
    return this.textOf(file) === undefined ? undefined : followLinks(file);
  }

  /** A compiler host's lookups, made to see the texts too. Each is made once, for all the programs of that host. */
  over(disk: Lookups): Required<Lookups> {
    return {
      fileExists: remembered((file) => this.textOf(file) !== undefined || disk.fileExists(file)),
      directoryExists: remembered((folder) => (disk.directoryExists?.(folder) ?? true) || this.hasFolder(folder)),
      realpath: remembered((file) => this.locate(file) ?? disk.realpath?.(file) ?? file),
    };
  }
}

function remembered<T>(lookUp: (file: string) => T): (file: string) => T {
  const answers = new Map<string, T>();
  return (file) => entryOf(answers, file, () => lookUp(file));
}

const NO_THROW = { throwIfNoEntry: false };

/** As far as the path exists. */
function followLinks(file: string): string {
  const existing = foldersUpFrom(file).find((above) => fs.existsSync(above)) ?? file;
  return withSlashes(path.join(realPath(existing), path.relative(existing, file)));
}
