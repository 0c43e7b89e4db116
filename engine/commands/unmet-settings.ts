import fs from 'node:fs';
import path from 'node:path';
import { closest } from 'fastest-levenshtein';
import { listOf, StrictifyError } from '../base/refusal';
import type { FileChange, Warning } from '../model/types';
import type { Projects } from '../monorepo/projects';
import { frozenTest } from '../project/frozen';
import { realPath, shown } from '../project/paths';
import { globBase, isGlob } from '../project/patterns';

/** The settings that name no file. One that names no declaration is found when its file is solved. */
export function unmatchedSettings({ settings, pending, members }: Projects): Warning[] {
  const folder = path.dirname(settings.own.file);
  const isFrozen = frozenTest(settings.frozen);
  const all = [...pending.inputs.keys(), ...members.flatMap(({ sourceFiles }) => [...sourceFiles])];
  const sources = new Set(settings.rulings.length > 0 ? all.map(realPath) : []);
  const names = [...sources].map((file) => shown(folder, file));
  const ids = settings.rulings.flatMap(({ id, file, name, decision }) => {
    if (isFrozen(file)) return `"${id}" in "${decision}" cannot be obeyed: its file is frozen.`;
    // A file that exists may belong to another project under the same settings.
    if (sources.has(file) || fs.existsSync(file)) return [];
    const guess = names.length > 0 ? ` Did you mean "${closest(shown(folder, file), names)}#${name}"?` : '';
    return `"${id}" in "${decision}" matches nothing: there is no such file.${guess}`;
  });
  const patterns = settings.frozen
    .filter((pattern) => !fs.existsSync(isGlob(pattern) ? globBase(pattern) : pattern))
    .map((pattern) => `"${shown(folder, pattern)}" in "frozen" matches nothing. Paths start at the settings file.`);
  return [...ids, ...patterns].map((message) => ({ message }));
}

/** No frozen source is ever planned for. This holds the same for a config, and for a file that the run would create. */
export function guardFrozen({ settings, cwd }: Projects, changes: FileChange[]): void {
  const frozen = changes.map(({ file }) => file).filter(frozenTest(settings.frozen));
  if (frozen.length === 0) return;
  throw new StrictifyError(
    `The migration has to write these files, which are frozen:${listOf(frozen.map((file) => shown(cwd, file)))}\n` +
      `Narrow "frozen" in ${shown(cwd, settings.own.file)}.`,
  );
}
