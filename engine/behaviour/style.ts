import { ts } from 'ts-morph';
import { memoized } from '../base/memoized';
import { walk } from '../language/syntax';

export interface Style {
  quote: string;
  semicolon: boolean;
  indent: string;
  lineEnd: string;
}

/** This many strings and statements tell a file's habits. */
const SAMPLE = 25;

/** How the file is written, by majority. */
export const styleOf = memoized(observe);

function observe(file: ts.SourceFile): Style {
  const { text } = file;
  const doubleQuoted: boolean[] = [];
  const terminated: boolean[] = [];
  let indent: string | undefined;
  walk(file, (node) => {
    if (ts.isStringLiteral(node) && !ts.isJsxAttribute(node.parent)) doubleQuoted.push(text[node.end - 1] === '"');
    if (takesSemicolon(node)) terminated.push(text[node.end - 1] === ';');
    if (ts.isStatement(node) || ts.isClassElement(node))
      indent ??= /[\r\n]([ \t]+)$/.exec(text.slice(node.pos, node.getStart(file)))?.[1];
    return doubleQuoted.length < SAMPLE || terminated.length < SAMPLE || !indent;
  });
  const mostly = (votes: boolean[]): boolean => votes.filter(Boolean).length * 2 >= votes.length;
  return {
    quote: doubleQuoted.length > 0 && mostly(doubleQuoted) ? '"' : "'",
    semicolon: mostly(terminated),
    indent: indent ?? '  ',
    lineEnd: /\r\n?|\n/.exec(text)?.[0] ?? '\n',
  };
}

const takesSemicolon = (node: ts.Node): boolean =>
  ts.isImportDeclaration(node) ||
  ts.isVariableStatement(node) ||
  ts.isExpressionStatement(node) ||
  ts.isReturnStatement(node);
