import type { Directive, Edit, Fix, Site } from '../../transforms/fix';
import { rangeOfComment } from '../../transforms/support/comments';
import { directivesIn, hyphenOf, masking, type DirectiveComment } from '../../transforms/support/directives';
import { groupBy } from '../base/group-by';
import { keyOf } from '../base/site';
import { isComponentFile } from '../frameworks/known';
import { parseScripts } from '../frameworks/scripts';
import { changedFile, EditedText, type ChangedFile, type PlannedEdit } from '../model/edits';
import type { Solution } from '../model/types';
import { IGNORE, marksInTemplate, type Mark } from './template-marks';

const MARK = /^ strictify: TS(\d+) ?$/;

type ReadFile = (file: string) => string | undefined;

/** The suppressions of earlier steps. They are masked while a step is planned, and kept only where still needed. */
export class Marks {
  /** The masked text of each file that has a mark. */
  readonly masked = new Map<string, string>();

  private constructor(
    private readonly byFile: Map<string, Mark[]>,
    private readonly readFile: ReadFile,
  ) {
    for (const [file, marks] of byFile) {
      const edits = marks.map(({ directive }) => masking(directive.start));
      this.masked.set(file, new EditedText(readFile(file)!, edits).text);
    }
  }

  /** With `settled`, those suppressions are weighed too. */
  static async find(files: string[], readFile: ReadFile, settled: Mark[] = []): Promise<Marks> {
    const marks: Mark[] = [];
    for (const file of files.filter((file) => readFile(file)?.includes(`${IGNORE} strictify:`))) {
      const text = readFile(file)!;
      marks.push(...directivesIn(await parseScripts(file, text)).flatMap((it) => markAt(it, text) ?? []));
      if (isComponentFile(file)) marks.push(...marksInTemplate(file, text));
    }
    const known = new Set(marks.map(({ directive }) => keyOf(directive)));
    const all = [...marks, ...settled.filter(({ directive }) => !known.has(keyOf(directive)))];
    return new Marks(
      groupBy(all, ({ file }) => file),
      readFile,
    );
  }

  hides(error: Site): boolean {
    return !!this.byFile.get(error.file)?.some((mark) => silences(mark, error));
  }

  /** Turns a solution for the masked texts into one for the real ones, in which each file's suppressions read alike. */
  restore(solution: Solution, directiveIn: (file: string) => Directive): Solution {
    const suppressions = solution.fixes.filter(isSuppression);
    const needs = [...suppressions.map(({ site }) => site), ...solution.remaining];
    const stays = (mark: Mark): boolean => needs.some((site) => silences(mark, site));
    const updates = [...this.byFile.values()].flat().flatMap((mark): PlannedEdit[] => {
      if (!stays(mark)) return [removal(mark)];
      return mark.isSettled || directiveIn(mark.file) === '@ts-ignore' ? [] : [promotion(mark)];
    });
    const isUncovered = (error: Site): boolean =>
      !!this.byFile.get(error.file)?.some((mark) => mark.isSettled && silences(mark, error) && !stays(mark));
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
      errorsBefore: solution.errorsBefore.filter((error) => !this.hides(error) || isUncovered(error)),
      remaining: solution.remaining.filter((error) => !this.hides(error)),
    };
  }
}

/** By the text alone, which is close enough for a figure of progress. */
export const countMarks = (text: string): number => text.split(`${IGNORE} strictify: TS`).length - 1;

const isSuppression = (fix: Fix): fix is Fix<'expect-error'> => fix.transform === 'expect-error';
export const silences = (mark: Site, { file, start }: Site): boolean =>
  file === mark.file && mark.start <= start && start <= mark.end;
const replacing = ({ start, end }: Site, text: string): Edit => ({ start, end, where: 'instead', text });

function markAt(found: DirectiveComment, text: string): Mark | undefined {
  const { comment, name, description, target } = found;
  const code = text.slice(comment.start + 2, name.end) === ' @ts-ignore' && MARK.exec(description)?.[1];
  const whole = code && rangeOfComment(comment, text);
  if (!whole) return undefined;
  return { ...target, code: Number(code), directive: { ...name, start: hyphenOf(found) }, whole };
}

function removal({ code, directive, whole, isSettled }: Mark): PlannedEdit {
  const reason = `The error that ${isSettled ? 'this comment hid' : 'an earlier step had to suppress here'} is gone.`;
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
