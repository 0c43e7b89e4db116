import type { Fix } from '../../transforms/fix';
import type { Draft } from '../draft';
import type { Outcome } from '../rounds';
import type { Compiler, CompilerError, Project } from '../types';

/** The means to try a set of fixes on one project. */
export interface Trial {
  project: Project;
  compiler: Compiler;
  sources: string[];
  /** The strict errors of the original text, in every source file. */
  errorsBefore: CompilerError[];
  allows(transform: string): boolean;
  draftOf(fixes: Fix[]): Draft;
  /** The strict errors of a draft, in these files or in all. */
  verify(draft: Draft, files?: string[]): Promise<Outcome>;
}
