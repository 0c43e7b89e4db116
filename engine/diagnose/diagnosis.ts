import { Baseline } from '../model/baseline';
import type { BothWaysRequest, Compiler, CompilerError } from '../model/types';

export interface Diagnosis {
  errors: CompilerError[];
  /** The errors that the project has with the flags off too. */
  loose: Baseline;
  /** The files that were only to be counted, and were not checked. */
  skipped: string[];
}

/** The strict errors in these files, or in all, by the project's own compiler. */
export async function diagnose(
  compiler: Compiler,
  files: Pick<BothWaysRequest, 'files' | 'counted' | 'needed'> = {},
): Promise<Diagnosis> {
  const {
    strict,
    checked,
    certain,
    skipped = [],
  } = await compiler.checkBothWays({
    texts: new Map(),
    looseTexts: new Map(),
    ...files,
  });
  const loose = new Baseline([...certain, ...checked]);
  return { errors: loose.beyond(strict), loose, skipped };
}
