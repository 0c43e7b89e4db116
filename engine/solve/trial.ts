import type { Fix } from '../../transforms/fix';
import type { Draft } from '../draft/draft';
import type { Outcome } from './rounds';
import type { Compiler, CompilerError, Project, SolveOptions } from '../model/types';

/** The means to try a set of fixes on one project. */
export interface Trial {
  project: Project;
  compiler: Compiler;
  sources: string[];
  /** The strict errors of the original text, in every source file. */
  errorsBefore: CompilerError[];
  allows(transform: string): boolean;
  draftOf(fixes: Fix[]): Draft;
  /** The fixes that change the emitted JavaScript. */
  culpritsIn(draft: Draft): Promise<Fix[]>;
  /** The strict errors of a draft, in these files or in all. */
  verify(draft: Draft, files?: string[]): Promise<Outcome>;
}

/** Whether the ordinary build will still have the flag off after a run that leaves these strict errors. */
export function staysOff(errors: CompilerError[], { project, allows }: Pick<Trial, 'project'> & SolveOptions): boolean {
  const isLeft = ({ file }: CompilerError): boolean => !project.isInScope(file) || allows?.('expect-error') === false;
  return project.staged && (errors.some(isLeft) || !!project.isHeldBack?.());
}
