import { transforms } from '../../transforms';
import type { Fix } from '../../transforms/fix';
import { ParsedFile } from '../../transforms/support/parsed-file';
import { keyOf } from '../language/syntax';
import { EditedText, compareEdits } from '../model/edits';
import { groupBy } from '../base/group-by';
import type { ChangedFile } from '../model/types';

export interface Rewritten extends ChangedFile {
  positions: EditedText;
}

export const fixKey = (fix: Pick<Fix, 'transform' | 'site'>): string => `${fix.transform} ${keyOf(fix.site)}`;

/** Turns fixes into new texts. A file's new text is a pure function of its original and its fixes. */
export class Rewriter {
  private readonly parsed = new Map<string, ParsedFile>();

  constructor(private readonly readFile: (file: string) => string | undefined) {}

  rewrite(fixes: readonly Fix[]): Map<string, Rewritten> {
    const all = fixes.flatMap((fix) => {
      const transform = transforms.find(({ name }) => name === fix.transform)!;
      return transform.rewrite(fix, this.parse(fix.site.file)).map((edit) => ({ fix, edit }));
    });
    const byFile = groupBy(all, ({ fix }) => fix.site.file);
    const files = new Map<string, Rewritten>();
    for (const [file, planned] of [...byFile].sort(([a], [b]) => (a < b ? -1 : 1))) {
      planned.sort((a, b) => compareEdits(a.edit, b.edit));
      // Two fixes may ask for the same import.
      const edits = planned.filter(({ edit }, i) => i === 0 || compareEdits(planned[i - 1].edit, edit) !== 0);
      const { text: original } = this.parse(file);
      const positions = new EditedText(
        original,
        edits.map(({ edit }) => edit),
      );
      files.set(file, { original, text: positions.text, edits, positions });
    }
    return files;
  }

  /** Parses one file at each step. */
  *treesOf(files: string[]): Generator<unknown> {
    for (const file of files) yield this.parse(file).root;
  }

  parse(file: string): ParsedFile {
    let parsed = this.parsed.get(file);
    if (!parsed) this.parsed.set(file, (parsed = new ParsedFile(file, this.readFile(file) ?? '')));
    return parsed;
  }
}
