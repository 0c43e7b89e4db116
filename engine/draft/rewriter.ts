import { transforms } from '../../transforms';
import type { Edit, Fix } from '../../transforms/fix';
import { ParsedFile } from '../../transforms/support/parsed-file';
import { groupBy } from '../base/group-by';
import { entryOf } from '../base/memoized';
import { keyOf } from '../base/site';
import { compareText } from '../base/sorted';
import { changedFile, type ChangedFile } from '../model/edits';
import type { Written } from '../model/source-edits';
import type { VirtualFiles } from '../model/virtual-files';

export const fixKey = (fix: Pick<Fix, 'transform' | 'site'>): string => `${fix.transform} ${keyOf(fix.site)}`;

/** What a fix says about itself, and that its edit does not depend on. */
const UNSAID = { reason: '', risk: '', chain: [], cause: undefined, observed: undefined };

/** Two fixes with one spelling make the same edit. */
export const spellingOf = (fix: Fix): string => JSON.stringify({ ...fix, ...UNSAID });

/** Turns fixes into new texts. A file's new text is a pure function of its original and its fixes. */
export class Rewriter {
  private readonly edits = new Map<string, Edit[]>();
  /** The trees of all edited files would take a fifth of the memory, so only the last is kept. */
  private lastParsed?: ParsedFile;
  /** Those of templates stay, since `canWrite` asks about them in any order. */
  private readonly templates = new Map<string, ParsedFile>();

  constructor(
    private readonly readFile: (file: string) => string | undefined,
    private readonly virtual?: VirtualFiles,
  ) {}

  rewrite(fixes: readonly Fix[]): Map<string, ChangedFile> {
    const fileByFile = [...groupBy(fixes, ({ site }) => site.file).values()].flat();
    const written = fileByFile.map((fix) => ({ fix, ...this.write(fix) }));
    const all = written.flatMap(({ fix, virtual = [] }) =>
      virtual.map(({ file, edit }) => ({ file, planned: { fix, edit } })),
    );
    const byFile = [...groupBy(all, ({ file }) => file)].sort(([a], [b]) => compareText(a, b));
    const files = new Map(
      byFile.map(([file, edits]) => [
        file,
        changedFile(
          this.readFile(file) ?? '',
          edits.map(({ planned }) => planned),
        ),
      ]),
    );
    this.virtual?.remember(files, written);
    return files;
  }

  /** Whether the user's text has a place for the fix, as a template may not. */
  canWrite(fix: Fix): boolean {
    return !this.virtual?.mapOf(fix.site.file) || this.write(fix) !== undefined;
  }

  private parse(file: string): ParsedFile {
    const parse = (): ParsedFile => new ParsedFile(file, this.readFile(file) ?? '');
    if (this.virtual?.mapOf(file)) return entryOf(this.templates, file, parse);
    return this.lastParsed?.name === file ? this.lastParsed : (this.lastParsed = parse());
  }

  private write(fix: Fix): Written | undefined {
    const { file } = fix.site;
    const transform = transforms.find(({ name }) => name === fix.transform)!;
    const edits = entryOf(this.edits, spellingOf(fix), () => transform.rewrite(fix, this.parse(file)));
    if (this.virtual?.mapOf(file)) return this.virtual.write(fix, edits);
    const plain = edits.map((edit) => ({ file, edit }));
    return { source: plain, virtual: plain };
  }
}
