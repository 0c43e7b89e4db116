import fs from 'node:fs';
import { listOf, StrictifyError } from '../refusal';
import type { FileChange } from '../report';
import type { Solution } from '../types';
import { decode, encodeLike } from './encoding';
import type { LoadedProject } from './load';
import { realPath, shown } from './paths';
import { flagsToSet, withSettings } from './turn-on';

export const isClean = (solution: Solution): boolean => solution.remaining.length + solution.errorsOutOfScope === 0;

/** The bytes to write, in the order to write them: the config comes last, so that the flag is never on too early. */
export function changesFor(project: LoadedProject, solution: Solution): FileChange[] {
  const texts = [...solution.files].map(([file, { text }]) => ({ file, text }));
  if (isClean(solution)) {
    const settings = flagsToSet(project.configured, project.propertyInit);
    texts.push({ file: project.configPath, text: withSettings(project.readFile(project.configPath) ?? '', settings) });
  }
  return onePerRealFile(project, texts)
    .filter(({ file, text }) => text !== project.readFile(file))
    .map(({ file, text }) => {
      const before = fs.existsSync(file) ? fs.readFileSync(file) : undefined;
      if (!before && project.readFile(file) === undefined) return { file, after: Buffer.from(text) };
      if (!before || decode(before) !== project.readFile(file)) throw changedMeanwhile(project.cwd, [file]);
      return { file, before, after: encodeLike(before, text) };
    });
}

export function changedMeanwhile(cwd: string, files: string[]): StrictifyError {
  const names = listOf(files.map((file) => shown(cwd, file)));
  return new StrictifyError(`These files changed while strictify ran:${names}\nNothing was written. Run it again.`);
}

/** Through links, one file can be in a program under two names. */
function onePerRealFile<T extends { file: string; text: string }>(project: LoadedProject, texts: T[]): T[] {
  const newText = new Map(texts.map(({ file, text }) => [file, text]));
  const textOf = (file: string): string | undefined => newText.get(file) ?? project.readFile(file);
  const firstName = new Map<string, string>();
  const aliases = new Set<string>();
  for (const file of project.sourceFiles) {
    const real = realPath(file);
    const first = firstName.get(real);
    if (first === undefined) firstName.set(real, file);
    else if (textOf(first) === textOf(file)) aliases.add(file);
    else {
      throw new StrictifyError(
        `${shown(project.cwd, first)} and ${shown(project.cwd, file)} are links to one file, and need different ` +
          'edits. Exclude one of them in tsconfig.json.',
      );
    }
  }
  return texts.filter(({ file }) => !aliases.has(file));
}
