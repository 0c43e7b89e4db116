import { transforms } from '../../transforms';
import type { Fix } from '../../transforms/fix';
import { ParsedFile } from '../../transforms/support/parsed-file';
import { groupBy } from '../base/group-by';
import { entryOf } from '../base/memoized';
import { keyOf } from '../base/site';
import { compareText } from '../base/sorted';
import { changedFile, type ChangedFile } from '../model/edits';

export const fixKey = (fix: Pick<Fix, 'transform' | 'site'>): string => `${fix.transform} ${keyOf(fix.site)}`;

/** Turns fixes into new texts. A file's new text is a pure function of its original and its fixes. */
export class Rewriter {
  private readonly parsed = new Map<string, ParsedFile>();

  constructor(private readonly readFile: (file: string) => string | undefined) {}

  rewrite(fixes: readonly Fix[]): Map<string, ChangedFile> {
    const all = fixes.flatMap((fix) => {
      const transform = transforms.find(({ name }) => name === fix.transform)!;
      return transform.rewrite(fix, this.parse(fix.site.file)).map((edit) => ({ fix, edit }));
    });
    const byFile = [...groupBy(all, ({ fix }) => fix.site.file)].sort(([a], [b]) => compareText(a, b));
    return new Map(byFile.map(([file, planned]) => [file, changedFile(this.parse(file).text, planned)]));
  }

  parse(file: string): ParsedFile {
    return entryOf(this.parsed, file, () => new ParsedFile(file, this.readFile(file) ?? ''));
  }
}
