import path from 'node:path';
import type { FileInfo, Options } from 'jscodeshift';
import { loadProject } from './project/load';
import { Rewriter } from './rewriter';
import { solve } from './solve';
import type { Fix } from '../transforms/fix';

let planned: Promise<Fix[]> | undefined;

/** One transform's share of the whole plan, for one file. */
export async function runStandalone(name: string, file: FileInfo, options: Options): Promise<string | undefined> {
  const absolute = path.resolve(file.path);
  planned ??= plan(name, absolute, options.project);
  const fixes = (await planned).filter(({ site }) => site.file === absolute);
  return new Rewriter(() => file.source).rewrite(fixes).get(absolute)?.text;
}

async function plan(name: string, file: string, config?: string): Promise<Fix[]> {
  const project = await loadProject({ cwd: path.dirname(file), paths: [], project: config });
  try {
    return (await solve(project, project.compiler, { allows: (transform) => transform === name })).fixes;
  } finally {
    await project.compiler.close();
  }
}
