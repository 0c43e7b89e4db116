// The little that strictify uses of TypeScript 7's API, which drives the native binary over a pipe.
import { createRequire } from 'node:module';
import path from 'node:path';
import type { Overlay } from '../project/overlay';
import { fromInstalled, isAtLeast, type Installed } from '../project/packages';

export interface NativeDiagnostic {
  fileName?: string;
  /** In UTF-16 units. */
  pos: number;
  end: number;
  code: number;
  category: number;
  text: string;
  messageChain?: NativeDiagnostic[];
}

/** Without a file, each method reports on the whole program. */
export interface NativeProgram {
  getSyntacticDiagnostics(file?: string): NativeDiagnostic[];
  getSemanticDiagnostics(file?: string): NativeDiagnostic[];
  getDeclarationDiagnostics(file?: string): NativeDiagnostic[];
  getConfigFileParsingDiagnostics(): NativeDiagnostic[];
  getProgramDiagnostics(): NativeDiagnostic[];
}

export interface Snapshot {
  program: NativeProgram;
  dispose(): void;
}

/** Opens the project with these texts in place of what is on disk. */
export type OpenSnapshot = (texts: Map<string, string>) => Snapshot;

type RawSnapshot<Getter extends string> = Record<Getter, (config: string) => { program: NativeProgram }> & {
  dispose(): void;
};

interface Api {
  /** Since 7.1. */
  createSnapshot(params: object): RawSnapshot<'getConfiguredProject'>;
  /** In 7.0. */
  updateSnapshot(params: object): RawSnapshot<'getProject'>;
}

export function connect({ folder, version }: Installed, configPath: string, overlay: Overlay): OpenSnapshot {
  const load = createRequire(path.join(folder, 'package.json'));
  const { name } = load('./package.json') as { name: string };
  const cwd = path.dirname(configPath);
  const start = (entry: string, options: object): Api =>
    fromInstalled(folder, () => new (load(`${name}/${entry}`) as { API: new (options: object) => Api }).API(options));

  if (isAtLeast(version, 7, 1)) {
    const api = start('sync', { cwd });
    const { createFileSystemLayer } = load(`${name}/fs`) as {
      createFileSystemLayer: (files: string[][], options: object) => object;
    };
    return (texts) => {
      const symlinks = Object.fromEntries([...overlay.links].map(([link, target]) => [link, { target }]));
      const snapshot = api.createSnapshot({
        openProjects: [configPath],
        fileSystem: createFileSystemLayer([...texts], { symlinks }),
      });
      return { program: snapshot.getConfiguredProject(configPath).program, dispose: () => snapshot.dispose() };
    };
  }

  let served: Map<string, string> | undefined;
  // Without an answer, the compiler asks the disk.
  const fs = {
    readFile: (file: string) => served?.get(file),
    fileExists: (file: string) => served?.has(file) || overlay.textOf(file) !== undefined || undefined,
    ...(overlay.texts.size > 0 && {
      directoryExists: (folder: string) => overlay.hasFolder(folder) || undefined,
      realpath: (file: string) => overlay.locate(file),
    }),
  };
  const api = start('unstable/sync', { cwd, fs });
  return (texts) => {
    const old = served;
    served = texts;
    const changed = [...new Set([...texts.keys(), ...(old?.keys() ?? [])])].filter((f) => old?.get(f) !== texts.get(f));
    const created = changed.filter((file) => !old?.has(file));
    const snapshot = api.updateSnapshot(old ? { fileChanges: { changed, created } } : { openProjects: [configPath] });
    return { program: snapshot.getProject(configPath).program, dispose: () => snapshot.dispose() };
  };
}
