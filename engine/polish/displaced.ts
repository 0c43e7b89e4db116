// A formatter that breaks a line can leave a directive above the wrong part of it.
import type { Edit } from '../../transforms/fix';
import { lineStart } from '../../transforms/support/comments';
import {
  commentAbove,
  directivesIn,
  hyphenOf,
  masking,
  rangeOfDirective,
  type DirectiveComment,
} from '../../transforms/support/directives';
import type { ParsedFile } from '../../transforms/support/parsed-file';
import { parseScripts } from '../frameworks/scripts';
import { EditedText } from '../model/edits';
import type { CompilerError } from '../model/types';
import { silences } from '../record/marks';
import type { Review, Texts } from './review';

interface Exposed {
  source: ParsedFile;
  directives: DirectiveComment[];
  /** All that the file has with no directive in force. */
  errors: CompilerError[];
}

/** The formatted texts, with each directive above the errors that it hid in the valid text. */
export async function withDirectivesInPlace(valid: Texts, formatted: Texts, review: Review): Promise<Texts> {
  const [before, after] = [await expose(valid, review), await expose(formatted, review)];
  return new Map(
    [...formatted].map(([file, text]) => [file, new EditedText(text, moves(before.get(file)!, after.get(file)!)).text]),
  );
}

async function expose(texts: Texts, review: Review): Promise<Map<string, Exposed>> {
  const exposed = new Map<string, Exposed>();
  const masked: Texts = new Map();
  for (const [file, text] of texts) {
    const source = await parseScripts(file, text);
    const directives = directivesIn(source);
    exposed.set(file, { source, directives, errors: [] });
    masked.set(file, new EditedText(text, directives.map(hyphenOf).map(masking)).text);
  }
  for (const error of await review.errorsUnder(masked, [...texts.keys()])) exposed.get(error.file)?.errors.push(error);
  return exposed;
}

/** The two texts have the same tokens, and so the same errors and directives in the same order. */
function moves(before: Exposed, { source, directives, errors }: Exposed): Edit[] {
  if (before.errors.length !== errors.length || before.directives.length !== directives.length) return [];
  const { text } = source;
  return directives.flatMap((directive, index): Edit[] => {
    const { name, description, target } = directive;
    const own = errors.filter((_, at) => silences(before.directives[index].target, before.errors[at]));
    const astray = new Map(
      own.filter((it) => !silences(target, it)).map(({ start }) => [lineStart(text, start), start]),
    );
    const wording = (text.slice(name.start, name.end) + description).trim();
    const copies = [...astray.values()].flatMap((position) => commentAbove(position, wording, source));
    if (astray.size === 0 || own.some((error) => silences(target, error))) return copies;
    const range = rangeOfDirective(directive, text);
    return [...copies, { start: range.start, end: range.end, where: 'instead', text: '' }];
  });
}
