// Edits to the lists of a record, which leave its comments and its layout alone.
import { parseTree, stripComments, type Node } from 'jsonc-parser';
import { SUPPORT_MARK } from '../../gate/record';
import { endOf, indentAt, lineBefore, lineEndOf, valueOf, withProperty } from '../project/turn-on';

const rootOf = (text: string): Node => parseTree(text, [], { allowTrailingComma: true })!;
const itemsOf = (text: string, list: string): Node[] => valueOf(rootOf(text), list)?.children ?? [];
const plain = (entry: string): string => entry.replace(/^\.\//, '');

const SUPPORT = '// not migrated: declares globals';

const isSupport = (text: string, item: Node): boolean => SUPPORT_MARK.test(text.slice(endOf(item)));

export const withSupportingEntries = (text: string, entries: string[]): string =>
  entries.toSorted().reduce((edited, entry) => withEntry(edited, 'files', entry, ` ${SUPPORT}`), text);

export function withoutSupport(text: string, isStale: (entry: string) => boolean): string {
  const stale = itemsOf(text, 'files').filter((item) => isSupport(text, item) && isStale(String(item.value)));
  return stale.reduceRight((edited, item) => withoutItem(edited, item, SUPPORT_MARK), text);
}

/** Each entry goes in sorted order on a line of its own, so that two branches seldom touch the same line. */
export function withEntries(text: string, list: string, entries: string[]): string {
  return [...new Set(entries)].sort().reduce((edited, entry) => withEntry(edited, list, entry), text);
}

function withEntry(original: string, name: string, entry: string, comment = ''): string {
  if (itemsOf(original, name).some(({ value }) => plain(String(value)) === entry)) return original;
  const text = mergeable(original, name);
  const list = valueOf(rootOf(text), name)!;
  const items = list.children!;
  const isDotted = items.every(({ value }) => String(value).startsWith('.')) && !entry.startsWith('../');
  const added = JSON.stringify(
    isDotted && items.some(({ value }) => String(value).startsWith('./')) ? `./${entry}` : entry,
  );
  const next = items.find(({ value }) => plain(String(value)) > entry)?.offset ?? endOf(list) - 1;
  // A comment right above an entry belongs to it.
  const above = text.slice(list.offset, next - lineBefore(text, next).length);
  const at = list.offset + above.search(/(?<=\n|\r(?!\n))([ \t]*\/\/.*(\r\n?|\n))*$/);
  const indent = items.length > 0 ? indentAt(text, items[0].offset) : indentAt(text, list.offset) + unitOf(text);
  return `${text.slice(0, at)}${indent}${added},${comment}${lineEndOf(text)}${text.slice(at)}`;
}

export function withoutEntries(text: string, list: string, entries: string[]): string {
  return entries.reduce((original, entry) => {
    const edited = mergeable(original, list);
    const item = itemsOf(edited, list).find(({ value }) => value === entry)!;
    return withoutItem(edited, item, /^\s*,[ \t]*/);
  }, text);
}

/** With what follows it and matches, and with its line if that leaves it blank. */
function withoutItem(text: string, item: Node, tail: RegExp): string {
  const indent = lineBefore(text, item.offset);
  const rest = text.slice(endOf(item)).replace(tail, '');
  const lineEnd = /^(\r\n?|\n)/.exec(rest)?.[0];
  if (!lineEnd || indent.trim()) return text.slice(0, item.offset) + rest;
  return text.slice(0, item.offset - indent.length) + rest.slice(lineEnd.length);
}

const unitOf = (text: string): string => /[\r\n]([ \t]+)"/.exec(text)?.[1] ?? '  ';

/** The list with each entry on its own line and followed by a comma. Any choice of such lines is a valid list. */
function mergeable(text: string, name: string): string {
  const root = rootOf(text);
  const list = valueOf(root, name);
  if (list?.type !== 'array') return mergeable(withProperty(text, root, `"${name}": []`), name);
  const outer = lineEndOf(text) + indentAt(text, list.offset);
  const onOwnLine = (edited: string, at: number, start: string): string =>
    lineBefore(edited, at).trim() ? edited.slice(0, at).trimEnd() + start + edited.slice(at) : edited;
  const items = list.children!;
  const last = items.at(-1);
  // From the end, so that the offsets before each edit hold.
  let edited = onOwnLine(text, endOf(list) - 1, outer);
  if (last && !stripComments(text.slice(endOf(last), endOf(list))).includes(',')) {
    edited = `${edited.slice(0, endOf(last))},${edited.slice(endOf(last))}`;
  }
  return items.reduceRight((partly, { offset }) => onOwnLine(partly, offset, outer + unitOf(text)), edited);
}
