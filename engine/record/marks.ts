import type { Directive, Edit, Fix, Site } from '../../transforms/fix';
import { rangeOfComment } from '../../transforms/support/comments';
import { isComponentFile } from '../frameworks/known';
import { scriptsIn } from '../frameworks/scripts';
import { changedFile, EditedText, type ChangedFile, type PlannedEdit } from '../model/edits';
import type { Solution } from '../model/types';
import { IGNORE, marksInTemplate, type Mark } from './template-marks';

const MARK = /^ @ts-ignore strictify: TS(\d+) ?$/;
/** It silences nothing, and it is as long as the directive, so that every position stays that of the file on disk. */
const MASK = '_ignore';
/** From the end of a directive to the end of its target. The compiler looks past blank lines and line comments. */
const TARGET = /.*(?:\s*\/\/.*)*\s*.*/y;

/** The suppressions of earlier steps. They are masked while a step is planned, and kept only where still needed. */
export class Marks {
  /** The masked text of each file that has a mark. */
  readonly masked = new Map<string, string>();

  private constructor(
    private readonly byFile: Map<string, Mark[]>,
    private readonly readFile: (file: string) => string | undefined,
  ) {
    for (const [file, marks] of byFile) {
      const edits = marks.map(({ directive }) => replacing(directive, MASK));
      this.masked.set(file, new EditedText(readFile(file)!, edits).text);
    }
  }

  static async find(files: string[], readFile: (file: string) => string | undefined): Promise<Marks> {
    const byFile = new Map<string, Mark[]>();
    for (const file of files.filter((file) => readFile(file)?.includes(`${IGNORE} strictify:`))) {
      // Only a parser can tell a comment from a line of a template.
      const { ParsedFile } = await import('../../transforms/support/parsed-file.js');
      const text = readFile(file)!;
      const isComponent = isComponentFile(file);
      const name = isComponent && !/\blang=["']tsx/.test(text) ? `${file}.ts` : file;
      const { comments } = new ParsedFile(name, scriptsIn(file, text));
      byFile.set(file, [
        ...comments.flatMap(({ value, start, end }) => markAt({ file, start: start!, end: end! }, value, text) ?? []),
        ...(isComponent ? marksInTemplate(file, text) : []),
      ]);
    }
    return new Marks(byFile, readFile);
  }

  hides(error: Site): boolean {
    return !!this.byFile.get(error.file)?.some((mark) => silences(mark, error));
  }

  /** Turns a solution for the masked texts into one for the real ones, in which each file's suppressions read alike. */
  restore(solution: Solution, directiveIn: (file: string) => Directive): Solution {
    const suppressions = solution.fixes.filter(isSuppression);
    const needs = [...suppressions.map(({ site }) => site), ...solution.remaining];
    const updates = [...this.byFile.values()].flat().flatMap((mark): PlannedEdit[] => {
      if (!needs.some((site) => silences(mark, site))) return [removal(mark)];
      return directiveIn(mark.file) === '@ts-ignore' ? [] : [promotion(mark)];
    });
    const isRespelled = ({ directive, site }: Fix<'expect-error'>): boolean => directive !== directiveIn(site.file);
    if (this.byFile.size === 0 && !suppressions.some(isRespelled)) return solution;

    const fixes = new Map<Fix, Fix>();
    for (const fix of solution.fixes) {
      if (!isSuppression(fix)) fixes.set(fix, fix);
      else if (!this.hides(fix.site)) fixes.set(fix, { ...fix, directive: directiveIn(fix.site.file) });
    }
    const planned = new Map<string, PlannedEdit[]>(updates.map(({ fix }) => [fix.site.file, []]));
    for (const [file, { edits }] of solution.files) {
      const kept = edits.filter(({ fix }) => fixes.has(fix));
      planned.set(
        file,
        kept.map((old) => respelled(old, fixes.get(old.fix)!)),
      );
    }
    for (const update of updates) planned.get(update.fix.site.file)!.push(update);

    const files = new Map<string, ChangedFile>();
    for (const [file, edits] of planned)
      if (edits.length > 0) files.set(file, changedFile(this.readFile(file) ?? '', edits));
    return {
      ...solution,
      files,
      fixes: [...fixes.values(), ...updates.map(({ fix }) => fix)],
      errorsBefore: solution.errorsBefore.filter((error) => !this.hides(error)),
      remaining: solution.remaining.filter((error) => !this.hides(error)),
    };
  }
}

/** By the text alone, which is close enough for a figure of progress. */
export const countMarks = (text: string): number => text.split(`${IGNORE} strictify: TS`).length - 1;

const isSuppression = (fix: Fix): fix is Fix<'expect-error'> => fix.transform === 'expect-error';
const silences = (mark: Mark, { file, start }: Site): boolean =>
  file === mark.file && mark.start <= start && start <= mark.end;
const replacing = ({ start, end }: Site, text: string): Edit => ({ start, end, where: 'instead', text });

function markAt(comment: Site, value: string, text: string): Mark | undefined {
  const code = MARK.exec(value)?.[1];
  const whole = code && rangeOfComment(comment, text);
  if (!whole) return undefined;
  const { file } = comment;
  const directive = text.indexOf(IGNORE, comment.start);
  TARGET.lastIndex = comment.end;
  const target = TARGET.exec(text)![0];
  return {
    file,
    start: comment.end + target.search(/.*$/),
    end: comment.end + target.length,
    code: Number(code),
    directive: { file, start: directive, end: directive + IGNORE.length },
    whole,
  };
}

function removal({ code, directive, whole }: Mark): PlannedEdit {
  const reason = 'The error that an earlier step had to suppress here is gone.';
  const fix: Fix = { transform: 'remove-suppression', code, site: directive, reason, risk: 'low', chain: [] };
  return { fix, edit: replacing(whole, '') };
}

function promotion({ code, directive }: Mark): PlannedEdit {
  const reason = 'No edit to the types answers this error, which an earlier step suppressed.';
  const fix: Fix = {
    transform: 'expect-error',
    code,
    site: directive,
    reason,
    risk: 'high',
    chain: [],
    directive: '@ts-expect-error',
  };
  return { fix, edit: replacing(directive, '-expect-error') };
}

/** What a directive has in common with its twin for templates. */
const endingOf = (directive: Directive): string => directive.replace('@ts', '');

const respelled = ({ edit, fix: old }: PlannedEdit, fix: Fix): PlannedEdit => ({
  fix,
  edit:
    isSuppression(fix) && isSuppression(old)
      ? { ...edit, text: edit.text.replace(endingOf(old.directive), endingOf(fix.directive)) }
      : edit,
});
