import type { Site } from '../base/site';

/** A suppression that an earlier step left. Its range is what it silences. */
export interface Mark extends Site {
  code: number;
  /** Where its word `ignore` stands, with the hyphen before it. */
  directive: Site;
  /** The range whose removal gives back the text as it was. */
  whole: Site;
  /** It was not left for a later step, and so keeps its wording if it stays. */
  isSettled?: boolean;
}

export const IGNORE = '-ignore';

/** The comment, the line break that was added with it, and the start tag or interpolation that it silences. */
const IN_TEMPLATE =
  /(<!-- @vue-ignore strictify: TS(\d+) -->(?:\r?\n[ \t]*)?)(?=(\s*(?:\{\{[^]*?\}\}|<(?:[^>"']|"[^"]*"|'[^']*')*>)))/g;

export function marksInTemplate(file: string, text: string): Mark[] {
  return [...text.matchAll(IN_TEMPLATE)].map(({ 1: comment, 2: code, 3: target, index }) => {
    const [directive, end] = [text.indexOf(IGNORE, index), index + comment.length];
    return {
      file,
      start: end,
      end: end + target.length,
      code: Number(code),
      directive: { file, start: directive, end: directive + IGNORE.length },
      whole: { file, start: index, end },
    };
  });
}
