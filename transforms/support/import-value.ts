import type { Comment, Statement } from '@babel/types';
import type { Edit, ValueImport } from '../fix';
import { lineStart } from './comments';
import type { ParsedFile } from './parsed-file';
import { aboveComments, startsLine } from './statements';

const OWN_MODULE = /^([.~#]|@\/)/;
const ABOUT_NEXT_LINE = /^\s*(@ts-(ignore|expect-error)|\S*disable-next-line|prettier-ignore|biome-ignore)/;
const ABOUT_FILE =
  /^[!/]|copyright|licen[cs]e|©|@(file|module|packageDocumentation|preserve|jsx|ts-nocheck|format|generated)|@\w+-environment|\w+-disable(?!-)/i;

/** Adds an import among those at the top, or else above the first statement: below directives and headers. */
export function importValue({ statement, isPure }: ValueImport, file: ParsedFile): Edit[] {
  const program = file.root?.node;
  if (program?.type !== 'Program') return [];
  const { text, lineEnd } = file;
  const insert = (start: number, inserted: string): Edit[] => [
    { start, end: text.length, where: 'before', text: inserted, layer: text.length + 1 },
  ];
  const above = (next: Statement, gap: string): Edit[] => {
    const isFirst = next === program.body[0];
    const top = aboveComments(next.start!, file, (comment) => belongsTo(next, comment, isFirst));
    if (!startsLine(text, top)) return insert(top, `${statement.replace(/;?$/, ';')} `);
    const line = lineStart(text, top);
    return insert(line, text.slice(line, top) + statement + lineEnd + gap);
  };

  const code = program.body.find((node) => !isImport(node));
  if (!code) return [];
  const imports = program.body.slice(0, program.body.indexOf(code));
  const own = isPure && imports.find((node) => node.type === 'ImportDeclaration' && OWN_MODULE.test(node.source.value));
  if (own) return above(own, '');
  const last = imports.at(-1);
  if (!last) return above(code, lineEnd);
  const rest = /^[ \t]*(\/\/.*|\/\*.*?\*\/[ \t]*)?(?=[\r\n])/.exec(text.slice(last.end!, code.start!));
  return rest ? insert(last.end! + rest[0].length, lineEnd + statement) : above(code, '');
}

const isImport = ({ type }: Statement): boolean => type === 'ImportDeclaration' || type === 'TSImportEqualsDeclaration';

/** At the top of a file a comment is its header, unless it plainly documents the statement. */
function belongsTo(statement: Statement, { type, value }: Comment, isFirst: boolean): boolean {
  if (ABOUT_NEXT_LINE.test(value)) return true;
  if (!isFirst) return true;
  return type === 'CommentBlock' && value.startsWith('*') && !isImport(statement) && !ABOUT_FILE.test(value);
}
