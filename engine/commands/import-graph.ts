import path from 'node:path';
import { loadBundledApi } from '../compiler/api';
import type { LoadedProject } from '../compiler/open';

/** The files that each source file of a project imports, for types or for values. */
export function importsOf({
  sourceFiles,
  readFile,
  options,
  overlay,
  configPath,
}: LoadedProject): Map<string, string[]> {
  const { ts } = loadBundledApi();
  const host = { ...ts.sys, ...overlay?.over(ts.sys), readFile };
  const cache = ts.createModuleResolutionCache(path.dirname(configPath), (file) => file, options);
  return new Map(
    sourceFiles.map((file) => {
      const { importedFiles, referencedFiles } = ts.preProcessFile(readFile(file) ?? '', true, true);
      const mode = ts.getImpliedNodeFormatForFile(file, cache.getPackageJsonInfoCache(), host, options);
      const imported = importedFiles.flatMap(
        ({ fileName }) =>
          ts.resolveModuleName(fileName, file, options, host, cache, undefined, mode).resolvedModule
            ?.resolvedFileName ?? [],
      );
      return [
        file,
        [...imported, ...referencedFiles.map(({ fileName }) => ts.resolveTripleslashReference(fileName, file))],
      ];
    }),
  );
}
