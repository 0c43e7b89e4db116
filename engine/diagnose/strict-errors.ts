import type { Compiler, CompilerError } from '../types';
import { Baseline } from './baseline';

/** Errors that only the flags cause. A file with no others needs no check with the flags off. */
const STRICT_ONLY = new Set([2454, 2564, 2565, 18047, 18048, 18049]);

export interface Diagnosis {
  errors: CompilerError[];
  /** The errors that the project has with the flags off too. */
  loose: Baseline;
}

/** The strict errors in these files, or in all, by the project's own compiler. */
export async function diagnose(compiler: Compiler, files?: string[]): Promise<Diagnosis> {
  const texts = new Map<string, string>();
  const strict = await compiler.check({ strict: true, texts, files });
  const doubtful = [...new Set(strict.filter(({ code }) => !STRICT_ONLY.has(code)).map(({ file }) => file))];
  const loose = new Baseline(doubtful.length ? await compiler.check({ strict: false, texts, files: doubtful }) : []);
  return { errors: loose.beyond(strict), loose };
}
