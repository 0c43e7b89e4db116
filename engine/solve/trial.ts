import type { Fix } from '../../transforms/fix';
import type { Stopwatch } from '../base/stopwatch';
import { without } from '../base/subset';
import type { Diagnosis } from '../diagnose/diagnosis';
import { Draft } from '../draft/draft';
import type { Workspace } from '../draft/workspace';
import type { Baseline } from '../model/baseline';
import type { Compiler, CompilerError, Project, SolveOptions } from '../model/types';
import { Proof } from './proof';
import type { Region } from './region';
import { Verifier } from './verifier';

export interface Outcome {
  draft: Draft;
  /** By the project's own compiler, in every source file, at their positions in the draft. */
  errors: CompilerError[];
}

/** The means to try a set of fixes on one project. */
export interface Trial {
  project: Project;
  compiler: Compiler;
  sources: string[];
  /** Where only a part of the project is planned. */
  region?: Region;
  /** The strict errors of the original text, in every source file. */
  errorsBefore: CompilerError[];
  /** The errors that it has with the flag off too. */
  loose: Baseline;
  verifier: Verifier;
  proof: Proof;
  allows: (transform: string) => boolean;
  canWrite: (fix: Fix) => boolean;
  draftOf: (fixes: Fix[]) => Draft;
  /** The strict errors of a draft, in these files or in all. */
  verify: (draft: Draft, files?: string[]) => Promise<Outcome>;
}

export function trialOf(
  workspace: Workspace,
  compiler: Compiler,
  { errors, loose, skipped }: Diagnosis,
  { allows = () => true, onProgress }: SolveOptions,
  watch: Stopwatch,
  region?: Region,
): Trial {
  const { project, rewriter } = workspace;
  const sources = region ? project.sourceFiles : workspace.sources;
  const filesSeeing = (draft: Draft): string[] | undefined => region?.filesSeeing(draft);
  // Nothing is known of a skipped file's older errors, which would be taken for strict ones.
  const verifier = new Verifier(compiler, (draft) => region && without(region.filesSeeing(draft), skipped));
  const draftOf = (fixes: Fix[]): Draft =>
    watch.time('rewrite', () => new Draft(workspace, fixes, rewriter.rewrite(fixes)));
  async function verify(draft: Draft, files?: string[]): Promise<Outcome> {
    onProgress?.({ stage: 'verify' });
    const found = await watch.wait('verify', verifier.errorsIn(draft, files));
    const checked = region && !files && new Set(region.filesSeeing(draft));
    const unchanged = checked ? errors.filter(({ file }) => !checked.has(file)) : [];
    return { draft, errors: [...loose.beyond(found, (error) => draft.toOriginal(error)), ...unchanged] };
  }
  const canWrite = (fix: Fix): boolean => rewriter.canWrite(fix);
  const proof = new Proof(project, compiler, sources, draftOf, filesSeeing);
  return {
    project,
    compiler,
    sources,
    region,
    errorsBefore: errors,
    loose,
    verifier,
    proof,
    allows,
    canWrite,
    draftOf,
    verify,
  };
}

/** Whether the ordinary build will still have the flag off after a run that leaves these strict errors. */
export function staysOff(errors: CompilerError[], { project, allows }: Pick<Trial, 'project'> & SolveOptions): boolean {
  const isLeft = ({ file }: CompilerError): boolean => !project.isInScope(file) || allows?.('expect-error') === false;
  return project.staged && (errors.some(isLeft) || !!project.isHeldBack?.());
}
