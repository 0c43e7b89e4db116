import path from 'node:path';
import { loadBundledApi } from '../compiler/api';
import type { LoadedProject } from '../compiler/open';
import { isComponentFile } from '../frameworks/known';
import { scriptsIn } from '../frameworks/scripts';

/** The files that each source file of a project imports, for types or for values. */
export function importsOf({
  sourceFiles,
  readFile,
  options,
  overlay,
  configPath,
}: LoadedProject): Map<string, string[]> {
  const { ts } = loadBundledApi();
  const disk = { ...ts.sys, ...overlay?.over(ts.sys), readFile };
  // The compiler looks for `./App.vue` as `App.vue.ts`.
  const components = new Map(sourceFiles.filter(isComponentFile).map((file) => [`${file}.ts`, file]));
  const host = { ...disk, fileExists: (file: string) => components.has(file) || disk.fileExists(file) };
  const cache = ts.createModuleResolutionCache(path.dirname(configPath), (file) => file, options);
  return new Map(
    sourceFiles.map((file) => {
      const { importedFiles, referencedFiles } = ts.preProcessFile(scriptsIn(file, readFile(file) ?? ''), true, true);
      const mode = ts.getImpliedNodeFormatForFile(file, cache.getPackageJsonInfoCache(), host, options);
      const imported = importedFiles.flatMap(
        ({ fileName }) =>
          ts.resolveModuleName(fileName, file, options, host, cache, undefined, mode).resolvedModule
            ?.resolvedFileName ?? [],
      );
      return [
        file,
        [
          ...imported.map((name) => components.get(name) ?? name),
          ...referencedFiles.map(({ fileName }) => ts.resolveTripleslashReference(fileName, file)),
        ],
      ];
    }),
  );
}
