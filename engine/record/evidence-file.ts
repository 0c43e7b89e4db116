// The file that `strictify observe` writes. docs/observe.md describes the format.
import fs from 'node:fs';
import path from 'node:path';
import { attempt } from '../base/attempt';
import { StrictifyError } from '../base/refusal';
import { compareText } from '../base/sorted';
import { mergeSightings, type FileSightings, type Sightings } from '../model/sightings';
import { foldersUpFrom, realPath, shown } from '../project/paths';
import { readText } from '../project/read';

export const EVIDENCE_NAME = 'strictify.evidence.json';
const VERSION = 1;

/** The sum of the files. `folder` is that of the outermost config, where their paths usually start. */
export function readEvidence(cwd: string, names: string[], folder: string): Sightings {
  const all = new Map<string, FileSightings>();
  for (const file of new Set(names.map((name) => realPath(path.resolve(cwd, name))))) {
    const files = Object.entries(parse(shown(cwd, file), readText(file)));
    // A monorepo can be observed as a whole and migrated by package, or the other way round.
    const found = (base: string): number => files.filter(([name]) => fs.existsSync(path.resolve(base, name))).length;
    const base = [...foldersUpFrom(folder), path.dirname(file), cwd].reduce((a, b) => (found(b) > found(a) ? b : a));
    if (files.length > 0 && found(base) === 0) {
      throw new StrictifyError(
        `${shown(cwd, file)} is about files that this project does not have, such as ${files[0][0]}. ` +
          'Run `strictify observe` here to make a new one.',
      );
    }
    for (const [name, sightings] of files) {
      const source = realPath(path.resolve(base, name));
      all.set(source, mergeSightings(sightings, all.get(source)));
    }
  }
  return all;
}

function parse(name: string, text: string | undefined): Record<string, FileSightings> {
  const cure = 'Make one with `strictify observe -- <your test command>`.';
  if (text === undefined) throw new StrictifyError(`There is no file ${name}. ${cure}`);
  const content = attempt(() => JSON.parse(text) as { version?: unknown; files?: unknown } | null, null);
  if (typeof content?.version === 'number' && content.version > VERSION)
    throw new StrictifyError(`${name} has version ${content.version}, from a newer strictify. Upgrade strictify.`);
  const isCounts = (it: unknown): boolean =>
    Array.isArray(it) && it.length === 3 && it.every((count) => Number.isInteger(count) && count >= 0);
  if (content?.version === VERSION && isMapOf(isMapOf(isMapOf(isCounts)))(content.files))
    return content.files as Record<string, FileSightings>;
  throw new StrictifyError(`${name} is not an evidence file, or is damaged. ${cure}`);
}

const isMapOf =
  (isEntry: (entry: unknown) => boolean) =>
  (it: unknown): boolean =>
    typeof it === 'object' && it !== null && !Array.isArray(it) && Object.values(it).every(isEntry);

/** One line for each unit of code, so that a diff of it stays small. */
export function evidenceText(sightings: Sightings, folder: string): string {
  const block = (entries: [string, string][], indent: string): string => {
    const lines = entries
      .sort(([a], [b]) => compareText(a, b))
      .map(([key, text]) => `\n${indent}  ${JSON.stringify(key)}: ${text}`);
    return `{${lines.join(',')}\n${indent}}`;
  };
  const unitsOf = (units: FileSightings): string =>
    block(
      Object.entries(units).map(([key, spots]) => [key, JSON.stringify(spots)]),
      '    ',
    );
  const files = block(
    [...sightings].map(([file, units]) => [shown(folder, file), unitsOf(units)]),
    '  ',
  );
  return `{\n  "version": ${VERSION},\n  "files": ${files}\n}\n`;
}
