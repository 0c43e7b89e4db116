import type { ChangedFile } from '../model/edits';
import type { Warning } from '../model/types';

/** The comments before the first code, with any shebang and directives such as `'use strict'` among them. */
const HEADER = /^(?:\s+|#!.*|\/\/.*|\/\*[^]*?\*\/|(['"])use [\w ]+\1;?)*/;
const SAYS_GENERATED = /@generated\b|\bdo not (edit|modify)\b(?! (the|these|below))/i;
const LONGEST_HEADER = 10_000;

/** A warning for each edited file whose header says that a tool writes it. */
export function generatedFileWarnings(files: Map<string, ChangedFile>): Warning[] {
  return [...files].flatMap(([file, { original }]) => {
    const mark = SAYS_GENERATED.exec(HEADER.exec(original.slice(0, LONGEST_HEADER))![0]);
    if (!mark) return [];
    const message =
      `This file is headed "${mark[0]}", so its edits will be lost at the next generation. ` +
      'Make the generator write strict code, or have it write `// @ts-nocheck` at the top.';
    return { message, site: { file, start: mark.index, end: mark.index + mark[0].length } };
  });
}
