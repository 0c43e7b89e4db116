import type { Compiler, CompilerError } from '../types';
import { Baseline } from './baseline';

export interface Diagnosis {
  errors: CompilerError[];
  /** The errors that the project has with the flags off too. */
  loose: Baseline;
}

/** The strict errors in these files, or in all, by the project's own compiler. */
export async function diagnose(compiler: Compiler, files?: string[]): Promise<Diagnosis> {
  const texts = new Map<string, string>();
  // Asked at once, since this thread may be busy when the first answer comes.
  const [strict, known] = await Promise.all([
    compiler.check({ strict: true, texts, files }),
    compiler.check({ strict: false, texts, onlyDoubtful: true }),
  ]);
  const loose = new Baseline(known);
  return { errors: loose.beyond(strict), loose };
}
