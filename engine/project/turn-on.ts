import { createScanner, parseTree, type Node } from 'jsonc-parser';
import type { Flags } from '../model/types';

/**
 * The text of a config with these settings in its `compilerOptions`. jsonc-parser's own `modify` is not used because
 * it formats the neighbouring lines again, and moves a trailing comment away from its setting.
 */
export function withSettings(text: string, settings: Record<string, boolean>): string {
  return Object.entries(settings).reduce((edited, [name, value]) => withSetting(edited, name, value), text);
}

/** The flags whose value has to change. */
export function flagsToSet(configured: Flags, propertyInit: boolean): Record<string, boolean> {
  return {
    ...(!configured.strictNullChecks && { strictNullChecks: true }),
    ...(configured.strictPropertyInitialization !== propertyInit && { strictPropertyInitialization: propertyInit }),
  };
}

function withSetting(text: string, name: string, value: boolean): string {
  const root = parseTree(text, [], { allowTrailingComma: true });
  // The compiler takes a file that holds nothing, or only comments, for `{}`.
  if (!root)
    return withSetting(`${text}${/[^\r\n]$/.test(text) ? lineEndOf(text) : ''}{}${lineEndOf(text)}`, name, value);
  const options = valueOf(root, 'compilerOptions');
  if (!options) return withSetting(withProperty(text, root, '"compilerOptions": {}'), name, value);
  if (options.type !== 'object') return withSetting(replaced(text, options, '{}'), name, value);
  const old = valueOf(options, name);
  return old ? replaced(text, old, String(value)) : withProperty(text, options, `"${name}": ${value}`);
}

/** Of a repeated key, the last counts. */
export const valueOf = (object: Node, name: string): Node | undefined =>
  object.children?.findLast((property) => property.children?.[0].value === name)?.children?.[1];

export const endOf = (node: Node): number => node.offset + node.length;
export const lineEndOf = (text: string): string => /\r\n?|\n/.exec(text)?.[0] ?? '\n';
const inserted = (text: string, at: number, added: string): string => text.slice(0, at) + added + text.slice(at);
const replaced = (text: string, node: Node, by: string): string =>
  text.slice(0, node.offset) + by + text.slice(endOf(node));

export function lineBefore(text: string, at: number): string {
  return text.slice(Math.max(text.lastIndexOf('\n', at), text.lastIndexOf('\r', at)) + 1, at);
}

export const indentAt = (text: string, at: number): string => /^[ \t]*/.exec(lineBefore(text, at))?.[0] ?? '';

/** Adds a property, or an item of an array, after the last one, in the layout that the others have. */
export function withProperty(text: string, object: Node, property: string): string {
  const last = object.children?.at(-1);
  if (!last) return withFirstProperty(text, object, property);
  const { hasComma, lineEnd } = restOfLine(text, endOf(last));
  const startsLine = lineBefore(text, last.offset).trim() === '';
  if (!startsLine || lineEnd === undefined) return inserted(text, endOf(last), `, ${property}`);
  const line = `${lineEndOf(text)}${indentAt(text, last.offset)}${property}${hasComma ? ',' : ''}`;
  return inserted(inserted(text, lineEnd, line), endOf(last), hasComma ? '' : ',');
}

function withFirstProperty(text: string, object: Node, property: string): string {
  const inside = object.offset + 1;
  if (!/[\r\n]/.test(text)) return inserted(text, inside, ` ${property} `);
  const outer = lineEndOf(text) + indentAt(text, object.offset);
  const line = outer + (/[\r\n]([ \t]+)"/.exec(text)?.[1] ?? '  ') + property;
  const { lineEnd } = restOfLine(text, inside);
  return lineEnd === undefined ? inserted(text, inside, line + outer) : inserted(text, lineEnd, line);
}

/** Where the line ends, if nothing but a comma and comments stands before that. */
function restOfLine(text: string, from: number): { hasComma: boolean; lineEnd?: number } {
  const scanner = createScanner(text);
  scanner.setPosition(from);
  let hasComma = false;
  let lineEnd: number | undefined;
  for (;;) {
    scanner.scan();
    const first = text[scanner.getTokenOffset()] ?? '}';
    if (first === '}' || first === ']') return { hasComma, lineEnd };
    if (first === ',') [hasComma, lineEnd] = [true, undefined];
    else if (first === '\r' || first === '\n') lineEnd ??= scanner.getTokenOffset();
  }
}
