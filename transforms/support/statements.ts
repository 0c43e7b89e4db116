import type { Comment } from '@babel/types';
import type { Edit, Site } from '../fix';
import { lineStart } from './comments';
import type { ParsedFile, Path } from './parsed-file';

/** The start of a line that would continue the line above, if that has no semicolon. */
const CONTINUES = /^[([`+\-/<]/;

export const startsLine = (text: string, position: number): boolean =>
  /^[ \t]*$/.test(text.slice(lineStart(text, position), position));

/** The start of the run of comments right above a position, as far up as they pass the test. */
export function aboveComments(position: number, file: ParsedFile, belongs: (comment: Comment) => boolean): number {
  const { comments, text } = file;
  for (let index = comments.findLastIndex(({ end }) => end! <= position); index >= 0; index--) {
    const comment = comments[index];
    const isAdjacent = /^[ \t]*\r?\n?[ \t]*$/.test(text.slice(comment.end, position));
    if (!isAdjacent || !startsLine(text, comment.start!) || !belongs(comment)) break;
    position = comment.start!;
  }
  return position;
}

/** Puts a statement before the one that holds the site, and before the comments that belong to that one. */
export function insertStatement(site: Site, statement: string, semicolon: boolean, file: ParsedFile): Edit[] {
  let path: Path | null | undefined = file.covering(site.start, site.end);
  while (path && !(typeof path.name === 'number' && /(Statement|Declaration)$/.test(path.node.type)))
    path = path.parent;
  if (!path) return [];
  const { text, lineEnd } = file;
  // Several at one place stand in the order of their sites, and above a suppression.
  const insert = (start: number, inserted: string): Edit[] => [
    { start, end: text.length, where: 'before', text: inserted, layer: text.length - site.start },
  ];

  const start = path.node.start!;
  const line = lineStart(text, start);
  const lead = text.slice(line, start);
  const indent = /^[ \t]*/.exec(lead)![0];
  // Code without semicolons writes `;(`, and that semicolon will end the new statement too.
  const first = lead === `${indent};` ? start - 1 : start;
  const top = aboveComments(first, file, () => true);
  if (!startsLine(text, top)) return insert(start, `${statement}; `);
  const end = semicolon || CONTINUES.test(text[first]) ? ';' : '';
  return insert(lineStart(text, top), `${indent}${statement}${end}${lineEnd}`);
}
