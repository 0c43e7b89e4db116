import type { Fix } from '../../transforms/fix';
import { largestPassing, without } from '../base/subset';
import type { Draft } from '../draft/draft';
import { Baseline, filesOf } from '../model/baseline';
import type { CompilerError } from '../model/types';
import { staysOff, type Outcome, type Trial } from './trial';

/** With the flag off, the compiler takes no notice of what these write. */
const UNSEEN_WHEN_LOOSE = new Set(['non-null-assertion', 'definite-assignment', 'widen-type']);

export interface Breakage {
  /** In scope, and not among the strict errors. */
  errors: CompilerError[];
  /** Fixes that break a file which this run may not edit. They wait for the step that reaches it. */
  premature: Fix[];
}

/** What a partial migration would do to the build that the project runs today. */
export async function checkOrdinaryBuild({ draft, errors }: Outcome, trial: Trial): Promise<Breakage> {
  const { project, errorsBefore } = trial;
  const isOutside = ({ file }: CompilerError): boolean => !project.isInScope(file);
  if (staysOff(errors, trial)) {
    const broken = await newLooseErrors(draft, trial);
    const suspects = draft.fixes.filter(({ transform }) => !UNSEEN_WHEN_LOOSE.has(transform));
    const inScope = broken.filter((error) => !isOutside(error));
    return {
      errors: new Baseline(errors).beyond(inScope),
      premature: await culpritsOf(broken.filter(isOutside), suspects, draft, false, trial),
    };
  }
  // With the flag on, the rest of the project has to stay clean if it was.
  const broken = project.staged || errorsBefore.some(isOutside) ? [] : errors.filter(isOutside);
  return { errors: [], premature: await culpritsOf(broken, draft.fixes, draft, true, trial) };
}

async function newLooseErrors(draft: Draft, trial: Trial): Promise<CompilerError[]> {
  const { project, compiler, sources, region, loose } = trial;
  // Every text in scope is sent, since one may differ from the disk by the marks of earlier steps alone.
  const read = sources
    .filter((file) => project.isInScope(file))
    .map((file) => [file, project.readFile(file)!] as const);
  const files = region && [
    ...new Set([...region.filesSeeing(draft), ...sources.filter((file) => project.isMasked?.(file))]),
  ];
  const errors = await compiler.check({ strict: false, texts: new Map([...read, ...draft.texts]), files });
  const toOriginal = (error: CompilerError): CompilerError => draft.toOriginal(error);
  // The first check found only those of the older errors that the flag does not hide.
  if (loose.beyond(errors, toOriginal).length === 0) return [];
  const known = await compiler.check({ strict: false, texts: new Map(), files: filesOf(errors) });
  return new Baseline(known).beyond(errors, toOriginal);
}

/** The suspects to leave out so that the broken files are as they would be with none of them. */
async function culpritsOf(
  broken: CompilerError[],
  suspects: Fix[],
  draft: Draft,
  strict: boolean,
  { compiler, draftOf }: Trial,
): Promise<Fix[]> {
  if (broken.length === 0) return [];
  const harmless = without(draft.fixes, suspects);
  const errorsWith = (fixes: Fix[]): Promise<CompilerError[]> =>
    compiler.check({ strict, texts: draftOf([...harmless, ...fixes]).texts, files: filesOf(broken) });
  const known = new Baseline(await errorsWith([]));
  const passes = async (fixes: Fix[]): Promise<boolean> => known.beyond(await errorsWith(fixes)).length === 0;
  return without(suspects, await largestPassing(suspects, passes));
}
