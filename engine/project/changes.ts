import fs from 'node:fs';
import { listOf, StrictifyError } from '../base/refusal';
import type { FileChange } from '../model/types';
import { decode, encodeLike } from './encoding';
import { realPath, shown } from './paths';
import type { Pending } from './pending';

/** The bytes to write, in the order to write them. */
export function changesFor(cwd: string, { texts, inputs }: Pending): FileChange[] {
  const written = new Set<string>();
  return [...texts].flatMap(([file, text]) => {
    // Through links, one file can be in a program under two names.
    if (text === inputs.get(file) || written.has(realPath(file))) return [];
    written.add(realPath(file));
    const before = fs.existsSync(file) ? fs.readFileSync(file) : undefined;
    if ((before && decode(before)) !== inputs.get(file)) throw changedMeanwhile(cwd, [file]);
    return { file, before, after: text === undefined ? undefined : encodeLike(before ?? Buffer.alloc(0), text) };
  });
}

export function changedMeanwhile(cwd: string, files: string[]): StrictifyError {
  const names = listOf(files.map((file) => shown(cwd, file)));
  return new StrictifyError(`These files changed while strictify ran:${names}\nNothing was written. Run it again.`);
}
