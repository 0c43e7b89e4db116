// The comments that silence the compiler for one line.
import type { Edit, Site } from '../fix';
import { lineStart, rangeOfComment } from './comments';
import type { ParsedFile, Path } from './parsed-file';

/** As the compiler reads it: at the start of a line comment, or of a block comment's last line. */
const DIRECTIVE = /^([/*\s]*)(@ts-(?:expect-error|ignore))/;
/** From the end of a directive to the end of its target. The compiler looks past blank lines and line comments. */
const TARGET = /.*(?:\s*\/\/.*)*\s*.*/y;
/** Comments that apply to the very next line, and so must stay right above it. */
const NEXT_LINE_DIRECTIVE =
  /^\s*\/\/\s*(\S*(disable|ignore)-(next-)?line|prettier-ignore|biome-ignore|istanbul ignore)/;

export interface DirectiveComment {
  comment: Site;
  /** `@ts-ignore` or `@ts-expect-error`. */
  name: Site;
  /** All that follows the name. */
  description: string;
  /** The line that it silences. */
  target: Site;
}

export function directivesIn({ name: file, text, comments }: ParsedFile): DirectiveComment[] {
  return comments.flatMap((it): DirectiveComment[] => {
    const comment = { file, start: it.start!, end: it.end! };
    const from = Math.max(comment.start, lineStart(text, comment.end));
    const match = DIRECTIVE.exec(text.slice(from, comment.end));
    if (!match) return [];
    const name = { file, start: from + match[1].length, end: from + match[0].length };
    const description = text.slice(name.end, comment.end - (it.type === 'CommentBlock' ? '*/'.length : 0));
    TARGET.lastIndex = comment.end;
    const following = TARGET.exec(text)![0];
    const target = { file, start: comment.end + following.search(/.*$/), end: comment.end + following.length };
    return [{ comment, name, description, target }];
  });
}

/** Makes the directive whose `@ts` or `@vue` ends here silence nothing, and moves no position. */
export const masking = (hyphen: number): Edit => ({ start: hyphen, end: hyphen + 1, where: 'instead', text: '_' });

export const hyphenOf = ({ name }: DirectiveComment): number => name.start + '@ts'.length;

/** What goes when a directive does: its whole comment, unless a note stands before it, or ends its description. */
export function rangeOfDirective({ comment, name, description }: DirectiveComment, text: string, note = ''): Site {
  const hasNote = note.trim() || /[^\s/*]/.test(text.slice(comment.start, name.start));
  return hasNote
    ? { ...name, end: name.end + description.length - note.length }
    : (rangeOfComment(comment, text) ?? comment);
}

/** Puts a comment where it applies to the line of this position. */
export function commentAbove(position: number, comment: string, file: ParsedFile): Edit[] {
  const { text, lineEnd } = file;
  let line = lineStart(text, position);
  const indent = /^[ \t]*/.exec(text.slice(line, position))![0];
  const insert = (at: number, inserted: string): Edit[] => [
    { start: at, end: text.length, where: 'before', text: inserted },
  ];

  const first = line + indent.length;
  const above = line > 0 ? file.covering(line - 1, line) : undefined;
  const isChild = above?.node.type === 'JSXText';
  // Between two runs of JSX text, a comment would split one string in two.
  if (isChild && '<{'.includes(text[first])) return insert(line, `${indent}{/* ${comment} */}${lineEnd}`);
  const isInText = isChild || /^(TemplateElement|StringLiteral)$/.test(above?.node.type ?? '');
  const openComment = file.comments.find(({ start, end }) => start! < line && line < end!);
  if (isInText || openComment) {
    const at = isInText ? firstCodeOnLine(file, line, position) : openComment!.end!;
    return insert(at, `${text[at - 1] === '<' ? ' ' : ''}// ${comment}${lineEnd}${indent}`);
  }
  while (line > 0 && NEXT_LINE_DIRECTIVE.test(text.slice(lineAbove(text, line), line))) line = lineAbove(text, line);
  return insert(line, `${indent}// ${comment}${lineEnd}`);
}

export const lineAbove = (text: string, line: number): number =>
  lineStart(text, line - (text.startsWith('\r\n', line - 2) ? 2 : 1));

/** On a line that starts inside text, the earliest point above the error at which a line may be broken. */
function firstCodeOnLine(file: ParsedFile, line: number, error: number): number {
  let at = error;
  for (
    let path: Path | null | undefined = file.covering(error, error + 1);
    path && path.node.start! >= line;
    path = path.parent
  ) {
    if (/^(TemplateLiteral|JSXExpressionContainer|JSXOpeningElement)$/.test(path.parent?.node.type ?? ''))
      at = path.node.start!;
  }
  return at;
}
