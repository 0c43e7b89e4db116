import type { Site } from '../fix';

/** The range to remove with a comment so that no blank line or stray space is left. None if it cannot go cleanly. */
export function rangeOfComment({ file, start, end }: Site, text: string): Site | undefined {
  const line = lineStart(text, start);
  const before = text.slice(line, start);
  const after = /^.*(\r\n?|\n)?/.exec(text.slice(end))![0];
  const lineEnd = end + after.length;
  const isBlock = text[start + 1] === '*';
  if (['', isBlock && '{}'].includes((before + after).trim())) return { file, start: line, end: lineEnd };
  if (isBlock) return undefined;
  const from = line + before.trimEnd().length;
  // The line was broken to make room for the comment. Anywhere else, joining two lines could change their meaning.
  if (!/(\{|\*\/|< )$/.test(before)) return { file, start: from, end };
  const [indent] = /^[ \t]*/.exec(before)!;
  return { file, start: from, end: lineEnd + (text.startsWith(indent, lineEnd) ? indent.length : 0) };
}

export function lineStart(text: string, position: number): number {
  while (position > 0 && !'\n\r\u2028\u2029'.includes(text[position - 1])) position--;
  return position;
}
