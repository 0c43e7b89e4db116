// The state of typescript-strict-plugin, as its version 2.4 reads it.
import path from 'node:path';
import { minimatch } from 'minimatch';

const STRICT_PLUGIN = 'typescript-strict-plugin';
export const IGNORE_MARK = '@ts-strict-ignore';
const STRICT_MARK = '@ts-strict';

export interface StrictPlugin {
  /** Absolute folders. With none, every file is on a path. */
  paths: string[];
  exclude: string[];
  excludePattern: string[];
  /** Its check is `tsc --strict`, in which a flag that the config turns off by name stays off. */
  checksNulls: boolean;
}

/** `options` are the config's own, and `folder` is where that is. */
export function strictPluginOf(options: Record<string, unknown>, folder: string): StrictPlugin | undefined {
  const plugins = (Array.isArray(options.plugins) ? options.plugins : []) as (Record<string, unknown> | null)[];
  const entry = plugins.find((plugin) => plugin?.name === STRICT_PLUGIN);
  if (!entry) return undefined;
  const strings = (value: unknown): string[] => [value].flat().filter((item) => typeof item === 'string');
  const folders = (value: unknown): string[] =>
    strings(value).map((it) => path.resolve(folder, it).replaceAll('\\', '/'));
  return {
    paths: folders(entry.paths),
    exclude: folders(entry.exclude),
    excludePattern: strings(entry.excludePattern),
    checksNulls: options.strictNullChecks !== false,
  };
}

export const isTypeScript = (file: string): boolean => /\.[cm]?tsx?$/.test(file);

/** A mark is a word on a line that starts with `//`. */
export const hasMark = (text: string, mark: string): boolean =>
  text.includes(mark) &&
  text.split('\n').some((line) => line.startsWith('//') && line.replaceAll('/', '').trim().split(' ').includes(mark));

/** Whether `tsc-strict` fails on an error in this file. */
export function isHeldBy({ paths, exclude, excludePattern }: StrictPlugin, file: string, text: string): boolean {
  if (!isTypeScript(file) || hasMark(text, IGNORE_MARK)) return false;
  if (hasMark(text, STRICT_MARK)) return true;
  const holds = (folder: string): boolean => file.startsWith(`${folder}/`);
  if (exclude.some(holds) || excludePattern.some((pattern) => minimatch(file, pattern))) return false;
  return paths.length === 0 || paths.some(holds);
}

/** Whether the plugin already holds the file to `strictNullChecks`. */
export const isMigratedBy = (plugin: StrictPlugin | undefined, file: string, text = ''): boolean =>
  !!plugin?.checksNulls && isHeldBy(plugin, file, text);
