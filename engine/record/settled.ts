// The suppressions that `strictify tidy` may replace by real fixes.
import path from 'node:path';
import type { Edit, Site } from '../../transforms/fix';
import { lineStart } from '../../transforms/support/comments';
import {
  directivesIn,
  hyphenOf,
  lineAbove,
  masking,
  rangeOfDirective,
  type DirectiveComment,
} from '../../transforms/support/directives';
import type { ParsedFile, Path } from '../../transforms/support/parsed-file';
import { groupBy } from '../base/group-by';
import { largestPassing } from '../base/subset';
import { parseScripts } from '../frameworks/scripts';
import { POSSIBLY_NULL_CODES, UNSET_CODES } from '../language/codes';
import { Baseline } from '../model/baseline';
import { EditedText } from '../model/edits';
import type { Compiler, CompilerError, Project } from '../model/types';
import { isTestFile } from '../project/paths';
import { silences } from './marks';
import { isWrittenByTool, noteIn } from './notes';
import type { Mark } from './template-marks';

/** A linter's leave for the directive below it, which goes with that. */
const LINT_LEAVE =
  /^\s*\/\/\s*eslint-disable-next-line(\s+\S*(ban-ts-comment|ban-ts-ignore|prefer-ts-expect-error),?)+\s*$/;
const EXPECTS_THROW = /^(toThrow\w*|throws?|throwsAsync|rejects)$/;

/** Those in these files that hide nothing but errors of the flag, and that no test has on purpose. */
export async function replaceableSuppressions(files: string[], project: Project, compiler: Compiler): Promise<Mark[]> {
  const parsed: [ParsedFile, DirectiveComment[]][] = [];
  for (const file of files.filter((it) => /@ts-(ignore|expect-error)/.test(project.readFile(it)!))) {
    const source = await parseScripts(file, project.readFile(file)!);
    parsed.push([source, directivesIn(source)]);
  }
  if (parsed.length === 0) return [];
  const edited = (file: string, edits: Edit[]): [string, string] => [
    file,
    new EditedText(project.readFile(file)!, edits).text,
  ];
  const texts = new Map(parsed.map(([{ name }, found]) => edited(name, found.map(hyphenOf).map(masking))));
  const request = { texts, files: [...texts.keys()] };
  const loose = await compiler.check({ ...request, strict: false });
  const strict = await compiler.check({ ...request, strict: true });
  const ofFlag = new Set(new Baseline(loose).beyond(strict));
  const errors = groupBy([...loose, ...strict], ({ file }) => file);

  const marks: Mark[] = [];
  for (const [source, found] of parsed) {
    const { name: file, text } = source;
    const own = found.flatMap((directive): Mark[] => {
      const hidden = errors.get(file)?.filter((error) => silences(directive.target, error)) ?? [];
      const isIgnore = text.startsWith('@ts-ignore', directive.name.start);
      // Under other settings, a `@ts-ignore` may hide more.
      if (
        hidden.length === 0 ||
        !hidden.every((error) => ofFlag.has(error)) ||
        (isIgnore && project.hasOtherSettings?.(file))
      )
        return [];
      if (isTestFile(path.dirname(project.configPath), file) && isOnPurpose(directive, hidden, source)) return [];
      const whole = rangeWithoutNote(directive, hidden, text);
      const name = { ...directive.name, start: hyphenOf(directive) };
      return [{ ...directive.target, code: hidden[0].code, directive: name, whole, isSettled: true }];
    });
    // Without a comment between them, two runs of JSX text become one string.
    const isSame = async (some: Mark[]): Promise<boolean> => {
      const removals = some.map(({ whole }): Edit => ({ ...whole, where: 'instead', text: '' }));
      const texts = new Map([edited(file, removals)]);
      return (await compiler.changedOutput({ texts, files: [file], quickly: true })).length === 0;
    };
    const hasBlock = found.some(({ comment }) => text[comment.start + 1] === '*');
    marks.push(...(hasBlock ? await largestPassing(own, isSame) : own));
  }
  return marks;
}

/** A test that stores or passes a null against the types, or that expects a throw, means to. */
function isOnPurpose({ description }: DirectiveComment, hidden: CompilerError[], source: ParsedFile): boolean {
  const isSlip = ({ code }: CompilerError): boolean => POSSIBLY_NULL_CODES.includes(code) || UNSET_CODES.includes(code);
  const isMeant = noteIn(description, []) !== '' || !hidden.every(isSlip);
  return (
    (isMeant && !isWrittenByTool(description)) ||
    hidden.some(({ start, end }) => expectsThrow(source.covering(start, end)))
  );
}

function expectsThrow(path: Path | null | undefined): boolean {
  if (!path) return false;
  const named = path.node.type === 'CallExpression' ? path.node.callee : path.node;
  const name = named.type === 'MemberExpression' ? named.property : named;
  return (name.type === 'Identifier' && EXPECTS_THROW.test(name.name)) || expectsThrow(path.parent);
}

/** What goes with the directive: all but a person's note, and with a whole comment the linter's leave for it. */
function rangeWithoutNote(directive: DirectiveComment, hidden: CompilerError[], text: string): Site {
  const messages = hidden.map(({ message }) => message);
  const range = rangeOfDirective(directive, text, noteIn(directive.description, messages));
  const isWholeComment = range.start <= directive.comment.start;
  const isWholeLine = isWholeComment && range.start > 0 && range.start === lineStart(text, range.start);
  const above = isWholeLine ? lineAbove(text, range.start) : range.start;
  return LINT_LEAVE.test(text.slice(above, range.start)) ? { ...range, start: above } : range;
}
