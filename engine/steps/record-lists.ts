// Edits to the lists of a record, which leave its comments and its layout alone.
import { parseTree, type Node } from 'jsonc-parser';
import { endOf, indentAt, lineBefore, lineEndOf, valueOf, withProperty } from '../project/turn-on';

const rootOf = (text: string): Node => parseTree(text, [], { allowTrailingComma: true })!;
const plain = (entry: string): string => entry.replace(/^\.\//, '');

/** Each entry goes in sorted order on a line of its own, so that two branches seldom touch the same line. */
export function withEntries(text: string, list: string, entries: string[]): string {
  return [...new Set(entries)].sort().reduce((edited, entry) => withEntry(edited, list, entry), text);
}

function withEntry(text: string, name: string, entry: string): string {
  const root = rootOf(text);
  const list = valueOf(root, name);
  if (list?.type !== 'array') return withEntry(withProperty(text, root, `"${name}": []`), name, entry);
  const items = list.children ?? [];
  if (items.some(({ value }) => plain(value) === entry)) return text;
  const isDotted = items.length > 0 && items.every(({ value }) => value.startsWith('.')) && !entry.startsWith('../');
  const added = JSON.stringify(isDotted && items.some(({ value }) => value.startsWith('./')) ? `./${entry}` : entry);
  const next = items.find(({ value }) => plain(value) > entry);
  if (!next) return withProperty(text, list, added);
  const indent = lineBefore(text, next.offset);
  if (indent.trim()) return `${text.slice(0, next.offset)}${added}, ${text.slice(next.offset)}`;
  // A comment right above an entry belongs to it.
  const above = text.slice(list.offset, next.offset - indent.length);
  const at = list.offset + above.search(/(?<=\n)([ \t]*\/\/.*\r?\n)*$/);
  return `${text.slice(0, at)}${indentAt(text, next.offset)}${added},${lineEndOf(text)}${text.slice(at)}`;
}

export function withoutEntries(text: string, list: string, entries: string[]): string {
  return entries.reduce((edited, entry) => withoutEntry(edited, list, entry), text);
}

function withoutEntry(text: string, name: string, entry: string): string {
  const items = valueOf(rootOf(text), name)?.children ?? [];
  const index = items.findIndex(({ value }) => value === entry);
  const [item, previous] = [items[index], items[index - 1]];
  const [comma] = /^(\s*,[ \t]*)?/.exec(text.slice(endOf(item)))!;
  let [start, end] = [item.offset, endOf(item) + comma.length];
  const indent = lineBefore(text, start);
  const [rest] = /^[ \t]*\r?\n/.exec(text.slice(end)) ?? [];
  if (rest && !indent.trim()) [start, end] = [start - indent.length, end + rest.length];
  if (comma || !previous) return text.slice(0, start) + text.slice(end);
  // The last entry takes the comma before it along.
  const between = text.slice(endOf(previous), start).replace(/^\s*,( +$)?/, '');
  return text.slice(0, endOf(previous)) + between + text.slice(end);
}
