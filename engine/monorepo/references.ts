import fs from 'node:fs';
import path from 'node:path';
import { parse } from 'jsonc-parser';
import { repositoryOf } from '../project/git';
import { foldersUpFrom, isInside, realPath, withSlashes } from '../project/paths';
import { readText } from '../project/read';

/** The configs that this one refers to. References are never inherited, so no compiler is needed to read them. */
export function referencesOf(configPath: string): string[] {
  const { references } = (parse(readText(configPath) ?? '') ?? {}) as { references?: unknown };
  return (Array.isArray(references) ? references : []).flatMap((reference: { path?: unknown } | null) => {
    if (typeof reference?.path !== 'string') return [];
    const named = path.resolve(path.dirname(configPath), reference.path.replaceAll('\\', '/'));
    const config = named.endsWith('.json') ? named : path.join(named, 'tsconfig.json');
    return withSlashes(path.join(realPath(path.dirname(config)), path.basename(config)));
  });
}

/** The config, and all that `tsc -b` would build for it. */
export function reachedFrom(configPath: string): Set<string> {
  const reached = new Set([configPath]);
  for (const config of reached) for (const reference of referencesOf(config)) reached.add(reference);
  return reached;
}

/** The outermost `tsconfig.json` of the repository whose references lead to this config, or else the config. */
export function rootOf(configPath: string): string {
  const folder = path.dirname(configPath);
  const repository = repositoryOf(folder);
  const outermost = foldersUpFrom(folder)
    .filter((above) => !repository || isInside(repository, above))
    .map((above) => withSlashes(path.join(above, 'tsconfig.json')))
    .findLast((candidate) => isReadable(candidate) && reachedFrom(candidate).has(configPath));
  return outermost ?? configPath;
}

function isReadable(file: string): boolean {
  try {
    fs.accessSync(file, fs.constants.R_OK);
    return true;
  } catch {
    return false;
  }
}
