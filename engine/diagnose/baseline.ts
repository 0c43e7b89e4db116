import type { CompilerError } from '../types';

/** Errors that are not the migration's, by where they stand in the original text. */
export class Baseline {
  private readonly byFile = new Map<string, CompilerError[]>();

  constructor(readonly errors: CompilerError[]) {
    for (const error of errors) {
      if (!this.byFile.has(error.file)) this.byFile.set(error.file, []);
      this.byFile.get(error.file)!.push(error);
    }
  }

  /** The errors that it does not account for. Each of its own accounts for one. */
  beyond(
    errors: CompilerError[],
    toOriginal: (error: CompilerError) => CompilerError = (error) => error,
  ): CompilerError[] {
    const unused = new Map<string, CompilerError[]>();
    for (const error of this.errors) unused.set(exactKey(error), [...(unused.get(exactKey(error)) ?? []), error]);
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
