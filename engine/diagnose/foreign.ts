import { groupBy } from '../base/group-by';
import { entryOf } from '../base/memoized';
import type { Draft } from '../draft/draft';
import { Baseline } from '../model/baseline';
import type { CompilerError } from '../model/types';
import type { VirtualFiles } from '../model/virtual-files';

/** Tells the migration's errors from those that only the bundled compiler minds, or that are there without the flag. */
export class ForeignErrors {
  private readonly byFile = new Map<string, Baseline>();
  private readonly own: Map<string, CompilerError[]>;

  /** `errors` are those of the original that the project's own compiler lays at the flag's door. */
  constructor(
    private readonly original: Draft,
    errors: CompilerError[],
    private readonly virtual?: VirtualFiles,
  ) {
    this.own = groupBy(errors, ({ file }) => file);
  }

  /** The bundled compiler's errors in a file of the draft, less the foreign ones. */
  errorsIn(draft: Draft, file: string): CompilerError[] {
    const map = this.virtual?.mapOf(file);
    if (map?.virtual.isStricter) return [];
    const errors = draft.errorsIn([file]).filter((error) => map?.isReported(draft.toOriginal(error)) ?? true);
    // Most files come out clean, and then their original need not be checked.
    return errors.length ? this.baselineOf(file).beyond(errors, (error) => draft.toOriginal(error)) : [];
  }

  private baselineOf(file: string): Baseline {
    const foreign = (): CompilerError[] =>
      new Baseline(this.own.get(file) ?? []).beyond(this.original.errorsIn([file]));
    return entryOf(this.byFile, file, () => new Baseline(foreign()));
  }
}
