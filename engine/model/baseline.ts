import { groupBy } from '../base/group-by';
import { gistOf, isAboutNullAlone } from '../language/messages';
import type { CompilerError } from './types';

/** Errors that are not the migration's, by where they stand in the original text. */
export class Baseline {
  private readonly byFile: Map<string, CompilerError[]>;

  constructor(
    readonly errors: CompilerError[],
    private readonly isSame = hasMoved,
  ) {
    this.byFile = groupBy(errors, ({ file }) => file);
  }

  /** The errors that it does not account for. Each of its own accounts for one. */
  beyond(
    errors: CompilerError[],
    toOriginal: (error: CompilerError) => CompilerError = (error) => error,
  ): CompilerError[] {
    const unused = groupBy(this.errors, exactKey);
    const used = new Set<CompilerError | undefined>();
    const elsewhere = errors.filter((error) => {
      const same = unused.get(exactKey(toOriginal(error)))?.pop();
      used.add(same);
      return !same;
    });
    return elsewhere.filter((error) => {
      const original = toOriginal(error);
      const near = this.byFile.get(original.file)?.find((known) => !used.has(known) && this.isSame(known, original));
      used.add(near);
      return !near;
    });
  }
}

const NEARBY = 200;

/** Two compilers can word one error differently, and put it at another argument or member. Both are of one file. */
export const mayBeSame = (a: CompilerError, b: CompilerError): boolean =>
  a.code === b.code && a.start <= b.end + NEARBY && b.start <= a.end + NEARBY;

/** The flag can move an error within its expression. It can also end one, and that must not excuse a new one nearby. */
function hasMoved(known: CompilerError, error: CompilerError): boolean {
  if (!mayBeSame(known, error)) return false;
  const overlaps = known.start < error.end && error.start < known.end;
  return gistOf(known.message) === gistOf(error.message) || (overlaps && !isAboutNullAlone(error.message));
}

const exactKey = ({ file, start, code }: CompilerError): string => `${file}:${start}:${code}`;

export const filesOf = (errors: CompilerError[]): string[] => [...new Set(errors.map(({ file }) => file))];
