import './support/preload';
import type { Edit } from './fix';
import { lineStart } from './support/comments';
import type { ParsedFile, Path } from './support/parsed-file';
import { standalone } from './support/standalone';
import type { Transform } from './transform';

/** Comments that apply to the very next line, and so must stay right above it. */
const NEXT_LINE_DIRECTIVE =
  /^\s*\/\/\s*(\S*(disable|ignore)-(next-)?line|prettier-ignore|biome-ignore|istanbul ignore)/;

/** The last resort, for any error: a comment that silences one line. */
export const expectError: Transform<'expect-error'> = {
  name: 'expect-error',

  rewrite({ site, code, directive }, file) {
    const comment = `${directive} strictify: TS${code}`;
    const { text, lineEnd } = file;
    let line = lineStart(text, site.start);
    const indent = /^[ \t]*/.exec(text.slice(line, site.start))![0];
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
      const at = isInText ? firstCodeOnLine(file, line, site.start) : openComment!.end!;
      return insert(at, `${text[at - 1] === '<' ? ' ' : ''}// ${comment}${lineEnd}${indent}`);
    }
    while (line > 0 && NEXT_LINE_DIRECTIVE.test(text.slice(lineAbove(text, line), line))) line = lineAbove(text, line);
    return insert(line, `${indent}// ${comment}${lineEnd}`);
  },
};

const lineAbove = (text: string, line: number): number =>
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

export default standalone(expectError);
