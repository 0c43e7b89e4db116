// Which compiler plugins Nest's CLI runs on a file.
import path from 'node:path';
import { parse } from 'jsonc-parser';
import { foldersUpFrom, isInside } from '../project/paths';
import { readText } from '../project/read';

const CONFIG_NAMES = ['nest-cli.json', '.nestcli.json', '.nest-cli.json', 'nest.json'];

export interface PluginUse {
  name: string;
  options: Record<string, unknown>;
}

interface Build {
  type?: unknown;
  root?: unknown;
  compilerOptions?: { plugins?: unknown };
  projects?: Record<string, Build | null>;
}

/** Undefined when no Nest config at or above the folder names a plugin. */
export function nestPluginsFor(start: string): ((file: string) => PluginUse[]) | undefined {
  const candidates = foldersUpFrom(start).flatMap((folder) => CONFIG_NAMES.map((name) => path.join(folder, name)));
  const configPath = candidates.find((file) => readText(file) !== undefined);
  if (!configPath) return undefined;
  const top = (parse(readText(configPath)!) ?? {}) as Build;
  const builds = [top, ...Object.values(top.projects ?? {})].map((build) => ({
    // A library is compiled by each application that imports it.
    home:
      typeof build?.root === 'string' && build.type !== 'library'
        ? path.resolve(path.dirname(configPath), build.root)
        : undefined,
    plugins: usesIn(build?.compilerOptions?.plugins ?? top.compilerOptions?.plugins),
  }));
  if (builds.every(({ plugins }) => plugins.length === 0)) return undefined;
  return (file) => {
    const own = builds.filter(({ home }) => home && isInside(home, file));
    return (own.length > 0 ? own : builds).flatMap(({ plugins }) => plugins);
  };
}

function usesIn(plugins: unknown): PluginUse[] {
  return (Array.isArray(plugins) ? plugins : []).flatMap((entry: string | Partial<PluginUse> | null) => {
    const { name, options } = typeof entry === 'string' ? { name: entry, options: {} } : (entry ?? {});
    return typeof name === 'string' ? { name: name.replace(/\/plugin$/, ''), options: options ?? {} } : [];
  });
}
