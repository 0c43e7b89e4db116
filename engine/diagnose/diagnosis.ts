import type { Compiler, CompilerError } from '../model/types';
import { Baseline } from '../model/baseline';

export interface Diagnosis {
  errors: CompilerError[];
  /** The errors that the project has with the flags off too. */
  loose: Baseline;
}

export interface PendingDiagnosis {
  /** Comes first, and includes the errors that are there without the flags. */
  unsorted: Promise<CompilerError[]>;
  done: Promise<Diagnosis>;
}

/** The strict errors in these files, or in all, by the project's own compiler. */
export function diagnose(compiler: Compiler, files?: string[]): PendingDiagnosis {
  const texts = new Map<string, string>();
  // Asked at once, since this thread may be busy when the first answer comes.
  const unsorted = compiler.check({ strict: true, texts, files });
  const known = compiler.check({ strict: false, texts, onlyDoubtful: true });
  const done = Promise.all([unsorted, known]).then(([strict, errors]) => {
    const loose = new Baseline(errors);
    return { errors: loose.beyond(strict), loose };
  });
  // Handled where it is awaited, which may be after it has failed.
  done.catch(() => {});
  return { unsorted, done };
}
