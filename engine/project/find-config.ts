import fs from 'node:fs';
import path from 'node:path';
import { listOf, StrictifyError } from '../base/refusal';
import { foldersUpFrom, realPath, shown, withSlashes } from './paths';

const CONFIG_NAME = 'tsconfig.json';

const isFolder = (file: string): boolean => fs.existsSync(file) && fs.statSync(file).isDirectory();

/** The config that `project` names, or else the nearest above the paths, which are absolute. `join` makes one of several. */
export function findConfig(
  cwd: string,
  paths: string[],
  project?: string,
  join = (configs: string[]) => configs,
): string {
  if (project !== undefined) return namedConfig(cwd, project);
  const configs = join([...new Set((paths.length > 0 ? paths : [cwd]).map(configAbove))]);
  if (configs.length === 1) return configs[0];
  throw new StrictifyError(
    `The paths belong to different projects:${listOf(configs.map((config) => shown(cwd, config)))}\n` +
      'Run strictify once for each, or choose one with --project.',
  );
}

function namedConfig(cwd: string, project: string): string {
  const named = path.resolve(cwd, project);
  const config = isFolder(named) ? path.join(named, CONFIG_NAME) : named;
  if (fs.existsSync(config)) return inRealFolder(config);
  throw new StrictifyError(
    `${shown(cwd, config)} does not exist. Give --project a ${CONFIG_NAME}, or the folder that holds one.`,
  );
}

export function nearestConfig(start: string): string | undefined {
  const folder = folderOf(start);
  const config = [...foldersUpFrom(folder), ...foldersUpFrom(realPath(folder))]
    .map((candidate) => path.join(candidate, CONFIG_NAME))
    .find((candidate) => fs.existsSync(candidate));
  return config && inRealFolder(config);
}

function configAbove(start: string): string {
  const config = nearestConfig(start);
  if (config) return config;
  throw new StrictifyError(
    `There is no ${CONFIG_NAME} in ${folderOf(start)} or above it. ` +
      'Run strictify inside a TypeScript project, or name its config with --project.',
  );
}

const folderOf = (start: string): string => (isFolder(start) ? start : path.dirname(start));

/** A config that is itself a link still describes the folder where the link stands. */
const inRealFolder = (config: string): string =>
  withSlashes(path.join(realPath(path.dirname(config)), path.basename(config)));
