import fs from 'node:fs';
import path from 'node:path';
import { parse } from 'jsonc-parser';
import { listOf, StrictifyError } from '../base/refusal';
import { findPackage } from '../project/packages';
import type { LoadedProject } from '../compiler/open';
import type { Warning } from '../model/types';
import { foldersInRepository } from '../project/git';

type Manifest = Partial<Record<'dependencies' | 'devDependencies' | 'peerDependencies', Record<string, string>>> & {
  peerDependenciesMeta?: Record<string, { optional?: boolean }>;
};

const IMPORTED = /\b(?:from|import|require|types\s*=)\s*(?:\(\s*)?['"]([^'"\s]+)['"]/g;

/** An import of a package that is not there is `any`, which hides errors and the evidence for fixing the rest. */
export function guardDependencies(project: LoadedProject, force: boolean): Warning[] {
  const folder = path.dirname(project.configPath);
  const folders = foldersInRepository(folder);
  const absent = [...new Set(folders.flatMap((above) => declaredIn(project, above)))].filter(
    (name) => !findPackage(name, folder),
  );
  const used = absent.length > 0 ? packagesUsedBy(project) : new Set();
  const missing = absent.filter((name) => used.has(name) || name.startsWith('@types/')).sort();
  if (missing.length === 0) return [];
  const problem = `These dependencies are not installed, so their types are \`any\` and hide errors:${listOf(missing)}`;
  if (force) return [{ message: problem }];
  const cure = folders.some((above) => fs.existsSync(path.join(above, '.pnp.cjs')))
    ? "strictify cannot read Yarn's Plug'n'Play archives. Run `YARN_NODE_LINKER=node-modules yarn install`"
    : `Run \`${installerFor(folders)} install\``;
  throw new StrictifyError(`${problem}\n${cure}, or pass --force to go on without them.`);
}

function declaredIn(project: LoadedProject, folder: string): string[] {
  const manifest = (parse(project.readFile(path.join(folder, 'package.json')) ?? '') ?? {}) as Manifest;
  const peers = Object.keys(manifest.peerDependencies ?? {});
  return [
    ...Object.keys({ ...manifest.dependencies, ...manifest.devDependencies }),
    ...peers.filter((name) => !manifest.peerDependenciesMeta?.[name]?.optional),
  ];
}

function packagesUsedBy({ sourceFiles, readFile, options }: LoadedProject): Set<string> {
  const imported = sourceFiles.flatMap((file) =>
    [...(readFile(file) ?? '').matchAll(IMPORTED)].map((match) => match[1]),
  );
  const specifiers = [...imported, ...(options.types ?? []), options.jsxImportSource ?? ''];
  return new Set(specifiers.map((specifier) => specifier.split('/', specifier.startsWith('@') ? 2 : 1).join('/')));
}

function installerFor(folders: string[]): string {
  const installers = { 'pnpm-lock.yaml': 'pnpm', 'yarn.lock': 'yarn', 'bun.lock': 'bun' };
  const isThere = (lock: string): boolean => folders.some((folder) => fs.existsSync(path.join(folder, lock)));
  return Object.entries(installers).find(([lock]) => isThere(lock))?.[1] ?? 'npm';
}
