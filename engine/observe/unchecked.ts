import { ts } from 'ts-morph';
import type { Edit } from '../../transforms/fix';
import { walk } from '../language/syntax';

const DIRECTIVES = '/* eslint-disable */ // @ts-nocheck';
const REST_OF_LINE = /[ \t]*(\/\/.*)?\r?\n/y;

/**
 * A probe hides narrowing from the compiler, so the copy is not checked. The comment for that has to end a line above
 * the code. Where there is no such line, it takes the file's first line break that the code can do without.
 */
export function uncheckingEdits(file: ts.SourceFile): Edit[] {
  const { text } = file;
  const insert = (start: number, inserted: string): Edit => ({
    start,
    end: text.length,
    where: 'before',
    text: inserted,
    layer: 9,
  });
  const top = ts.getShebang(text)?.length ?? 0;
  const blocks = (ts.getLeadingCommentRanges(text, 0) ?? []).filter(
    ({ kind }) => kind === ts.SyntaxKind.MultiLineCommentTrivia,
  );
  const end = blocks.find((comment) => /^[ \t]*\r?\n/.test(text.slice(comment.end, comment.end + 200)))?.end;
  if (end !== undefined) return [insert(end, ` ${DIRECTIVES}`)];
  const start = file.statements[0]?.getStart(file) ?? text.length;
  const blank = [...text.slice(0, start).matchAll(/(?<=^|\n)[ \t]*\r?\n/g)].find(
    ({ index }) => index >= top && !blocks.some(({ pos, end }) => pos < index && index < end),
  );
  return blank ? [insert(blank.index, DIRECTIVES)] : [insert(start, `${DIRECTIVES}\n`), ...joinFirstLine(file)];
}

function joinFirstLine(file: ts.SourceFile): Edit[] {
  let first: Edit | undefined;
  const consider = (start: number, joint: string): void => {
    REST_OF_LINE.lastIndex = start;
    const rest = (!first || start < first.start) && REST_OF_LINE.exec(file.text);
    if (rest) first = { start, end: start + rest[0].length, where: 'instead', text: joint };
  };
  walk(file, (node) => {
    if (first && node.pos > first.start) return false;
    const { statements, members, properties, elements, parameters, arguments: given } = node as Lists;
    for (const list of [statements, members, properties, elements, parameters, given])
      if (list && node !== file && !ts.isJsxAttributes(node)) consider(list.pos, ' ');
    for (const statement of statements ?? [])
      consider(statement.end, ts.isFunctionDeclaration(statement) || file.text[statement.end - 1] === ';' ? ' ' : ';');
    return true;
  });
  return first ? [first] : [];
}

type Lists = Partial<
  Record<'statements' | 'members' | 'properties' | 'elements' | 'parameters' | 'arguments', ts.NodeArray<ts.Node>>
>;
