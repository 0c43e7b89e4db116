import fs from 'node:fs';
import path from 'node:path';
import { loadBundledApi } from '../compiler/api';
import { listFiles, repositoryOf } from '../project/git';
import { foldersUpFrom, realPath, withSlashes } from '../project/paths';
import { readText } from '../project/read';
import { isRecord, configOfRecord } from '../record/record';
import { basesOf } from './configs';

/** No config is larger, and a repository can hold a great deal of data. */
const MAX_BYTES = 256_000;

/** The configs of the repository that extend one of these, directly or not. A flag that is set in one reaches them. */
export function heirsOf(root: string, configs: Set<string>): string[] {
  const real = new Set([...configs].map(realPath));
  return jsonFilesAround(path.dirname(root))
    .filter((file) => !configs.has(file) && !isRecord(file) && mayExtendConfig(file))
    .filter((file) => basesOf(loadBundledApi().ts, file).some((base) => real.has(base)));
}

/** The outermost config above this one that it extends and whose migration is under way, or else this one. */
export function recordedBaseOf(config: string): string {
  const owners = foldersUpFrom(path.dirname(config))
    .flatMap((folder) => entriesOf(folder).map(({ name }) => withSlashes(path.join(folder, name))))
    .filter(isRecord)
    .map(configOfRecord);
  if (owners.every((owner) => owner === config)) return config;
  return basesOf(loadBundledApi().ts, config).findLast((base) => owners.includes(base)) ?? config;
}

/** The one of these configs that all the others extend, if there is one. */
export function commonBaseOf(configs: string[]): string | undefined {
  const lines = configs.map((config) => [config, ...basesOf(loadBundledApi().ts, config)]);
  return configs.find((base) => lines.every((line) => line.includes(base)));
}

/** In the whole repository, or outside one in this folder and below. */
function jsonFilesAround(folder: string): string[] {
  const root = repositoryOf(folder);
  const known = root && listFiles(root, '--cached', '--others', '--exclude-standard', '--', '*.json');
  const listed = (known || []).map((name) => path.join(root!, name));
  const files = listed.some((file) => path.dirname(file) === folder) ? listed : jsonFilesBelow(folder);
  return [...new Set(files.map((file) => withSlashes(file)))].filter((file) => !file.includes('/node_modules/')).sort();
}

function entriesOf(folder: string): fs.Dirent[] {
  try {
    return fs.readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}

function jsonFilesBelow(folder: string): string[] {
  return entriesOf(folder).flatMap((entry) => {
    const file = path.join(folder, entry.name);
    if (entry.isDirectory()) return /^(node_modules|\.git)$/.test(entry.name) ? [] : jsonFilesBelow(file);
    return entry.name.endsWith('.json') ? file : [];
  });
}

/** A guess from the text, which spares most projects the loading of a compiler. Other tools have `extends` too. */
function mayExtendConfig(file: string): boolean {
  try {
    const text = (fs.statSync(file).size <= MAX_BYTES && readText(file)) || '';
    return (
      text.includes('"extends"') && /[tj]sconfig|"(compilerOptions|include|files)"/.test(path.basename(file) + text)
    );
  } catch {
    return false;
  }
}
