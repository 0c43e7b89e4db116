import { groupBy } from '../base/group-by';
import type { CompilerError } from './types';

/** Errors that are not the migration's, by where they stand in the original text. */
export class Baseline {
  private readonly byFile: Map<string, CompilerError[]>;

  constructor(readonly errors: CompilerError[]) {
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
    // The flag can move an error within its expression, to another argument or member.
    return elsewhere.filter((error) => {
      const { file, code, start, end } = toOriginal(error);
      const near = this.byFile
        .get(file)
        ?.find(
          (known) =>
            known.code === code && !used.has(known) && known.start <= end + NEARBY && start <= known.end + NEARBY,
        );
      used.add(near);
      return !near;
    });
  }
}

const NEARBY = 200;
const exactKey = ({ file, start, code }: CompilerError): string => `${file}:${start}:${code}`;

export const filesOf = (errors: CompilerError[]): string[] => [...new Set(errors.map(({ file }) => file))];
