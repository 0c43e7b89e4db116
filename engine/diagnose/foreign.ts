import { groupBy } from '../base/group-by';
import type { Draft } from '../draft/draft';
import { Baseline, mayBeSame } from '../model/baseline';
import type { CompilerError } from '../model/types';
import type { VirtualFiles } from '../model/virtual-files';

/** Tells the migration's errors from those that only the bundled compiler minds, or that are there without the flag. */
export class ForeignErrors {
  private readonly own: Map<string, CompilerError[]>;

  /** `errors` are those of the original that the project's own compiler lays at the flag's door. */
  constructor(
    private readonly original: Draft,
    errors: CompilerError[],
    private readonly loose: Baseline,
    private readonly virtual?: VirtualFiles,
  ) {
    this.own = groupBy(errors, ({ file }) => file);
  }

  /** The bundled compiler's errors in a file of the draft, less the foreign ones. */
  errorsIn(draft: Draft, file: string): CompilerError[] {
    const map = this.virtual?.mapOf(file);
    if (map?.virtual.isStricter) return [];
    const toOriginal = (error: CompilerError): CompilerError => draft.toOriginal(error);
    const errors = draft.errorsIn(file).filter((error) => map?.isReported(toOriginal(error)) ?? true);
    // Most files come out clean, and then their original need not be checked.
    if (errors.length === 0) return [];
    const fresh = this.baselineFor(file, errors.map(toOriginal)).beyond(errors, toOriginal);
    // In the original, a strict error in the same call can have stood in the way of an older one.
    return this.loose.beyond(fresh, toOriginal);
  }

  /** The foreign errors of the original that could account for these. */
  private baselineFor(file: string, errors: CompilerError[]): Baseline {
    const own = this.own.get(file) ?? [];
    // Unless these are found as well, they are taken for a foreign neighbour.
    const neighbours = own.filter((known) => errors.some((error) => mayBeSame(known, error)));
    const found = this.original.errorsIn(file, [...errors, ...neighbours]);
    return new Baseline(new Baseline(own, mayBeSame).beyond(found));
  }
}
