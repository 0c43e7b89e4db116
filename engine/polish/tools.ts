// Finds a project's formatter and linter. It runs nothing of them.
import fs from 'node:fs';
import path from 'node:path';
import { parse } from 'jsonc-parser';
import { StrictifyError } from '../base/refusal';
import { foldersInRepository } from '../project/git';
import { findPackage, isAtLeast, locatePackage } from '../project/packages';
import { shown } from '../project/paths';
import { readText } from '../project/read';

export interface Tool {
  name: 'Prettier' | 'Biome' | 'ESLint';
  /** Where it is set up, and so is run from. */
  folder: string;
}

export interface InstalledTool extends Tool {
  version: string;
  packageFolder: string;
}

const PACKAGES = { Prettier: 'prettier', Biome: '@biomejs/biome', ESLint: 'eslint' };
const OLDEST = { Prettier: 2, Biome: 1, ESLint: 8 };

export const FLAT_CONFIG = /^eslint\.config\.[cm]?[jt]s$/;

type Manifest = Record<string, Record<string, unknown> | undefined>;

const jsonIn = (folder: string, name: string): Manifest =>
  (parse(readText(path.join(folder, name)) ?? '') ?? {}) as Manifest;

export const hasFile = (folder: string, pattern: RegExp): boolean =>
  fs.existsSync(folder) && fs.readdirSync(folder).some((name) => pattern.test(name));

function declares(folder: string, name: string): boolean {
  const { dependencies, devDependencies } = jsonIn(folder, 'package.json');
  return name in { ...dependencies, ...devDependencies };
}

/** The formatter that is set up for the files of this folder. */
export function formatterOf(folder: string): Tool | undefined {
  for (const above of foldersInRepository(folder)) {
    const biome = ['biome.json', 'biome.jsonc'].find((name) => fs.existsSync(path.join(above, name)));
    if (biome && jsonIn(above, biome).formatter?.enabled !== false) return { name: 'Biome', folder: above };
    const isConfigured = hasFile(above, /^(\.prettierrc|prettier\.config\.)/) || jsonIn(above, 'package.json').prettier;
    if (isConfigured || declares(above, PACKAGES.Prettier)) return { name: 'Prettier', folder: above };
    if (!biome && declares(above, PACKAGES.Biome)) return { name: 'Biome', folder: above };
  }
  return undefined;
}

/** One that is installed serves with its defaults, where none is set up. */
export function formatterToRun(cwd: string, folder: string): InstalledTool {
  const name = (['Prettier', 'Biome'] as const).find((it) => findPackage(PACKAGES[it], folder));
  const tool = formatterOf(folder) ?? (name && { name, folder: packageAround(folder) });
  if (tool) return installed(cwd, tool, '--format');
  throw new StrictifyError(
    `--format needs the project's own Prettier or Biome, and neither is installed for ${shown(cwd, folder)}. ` +
      'Install one, or leave --format out.',
  );
}

export function linterToRun(cwd: string, folder: string): InstalledTool {
  const flat = foldersInRepository(folder).find((above) => hasFile(above, FLAT_CONFIG));
  return installed(cwd, { name: 'ESLint', folder: flat ?? packageAround(folder) }, '--lint');
}

const packageAround = (folder: string): string =>
  foldersInRepository(folder).find((above) => fs.existsSync(path.join(above, 'package.json'))) ?? folder;

function installed(cwd: string, tool: Tool, flag: string): InstalledTool {
  const { name, folder } = tool;
  const found = locatePackage(PACKAGES[name], path.join(folder, 'package.json'));
  if (found && isAtLeast(found.version, OLDEST[name]))
    return { ...tool, version: found.version, packageFolder: found.folder };
  const cause = found
    ? `${flag} needs ${name} ${OLDEST[name]} or newer, and the project has ${found.version}. Upgrade it`
    : `${flag} needs the project's own ${name}, which is not installed for ${shown(cwd, folder)}. Install ${PACKAGES[name]}`;
  throw new StrictifyError(`${cause}, or leave ${flag} out.`);
}
