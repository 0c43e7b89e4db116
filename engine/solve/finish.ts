import type { Fix } from '../../transforms/fix';
import { without } from '../base/subset';
import type { Draft } from '../draft/draft';
import type { Project } from '../model/types';
import { checkOrdinaryBuild } from './ordinary-build';
import { restrict } from './restrict';
import { suppress } from './suppress';
import { staysOff, type Outcome, type Trial } from './trial';
import { removalsOfUnused } from './unused-directives';

export interface Finished extends Outcome {
  /** The draft without its suppressions. */
  typesOnly: Draft;
  /** The files out of scope in which an error in scope has its fix. */
  awaited: string[];
  compilesLoose: boolean;
}

/** Cuts the plan for the whole program down to what this run may do, and suppresses the errors that are then left. */
export async function finish(planned: Outcome, trial: Trial): Promise<Finished> {
  const { project, allows } = trial;
  let allowed = planned.draft.fixes.filter(({ transform, site }) => allows(transform) && project.isInScope(site.file));
  for (;;) {
    const restricted = await restrict(planned, allowed, trial);
    const awaited = filesAwaited(restricted, planned, project);
    const step = awaited.length > 0 ? heldBack(trial) : trial;
    const { outcome, premature } = await underBothBuilds(restricted, step);
    const unwanted = [...premature, ...(await trial.proof.culpritsIn(restricted.draft))];
    if (unwanted.length === 0) {
      const compilesLoose = staysOff(outcome.errors, step);
      return { ...(await suppress(outcome, step)), typesOnly: restricted.draft, awaited, compilesLoose };
    }
    allowed = without(allowed, unwanted);
  }
}

/** The errors with the flag on and, if it stays off, without it. Directives that either leaves unused are gone. */
async function underBothBuilds(strict: Outcome, trial: Trial): Promise<{ outcome: Outcome; premature: Fix[] }> {
  const { errors, premature } = await checkOrdinaryBuild(strict, trial);
  const outcome = { ...strict, errors: [...strict.errors, ...errors] };
  const removals = removalsOfUnused(outcome, trial);
  if (premature.length > 0 || removals.length === 0) return { outcome, premature };
  return underBothBuilds(await trial.verify(trial.draftOf([...strict.draft.fixes, ...removals])), trial);
}

/** An error may be left because its fix lies out of scope, in a file that has no error itself. */
function filesAwaited(outcome: Outcome, planned: Outcome, project: Project): string[] {
  const count = ({ errors }: Outcome): number => errors.filter(({ file }) => project.isInScope(file)).length;
  const files = count(outcome) > count(planned) ? planned.draft.fixes.map(({ site }) => site.file) : [];
  return [...new Set(files)].filter((file) => !project.isInScope(file));
}

const heldBack = (trial: Trial): Trial => ({ ...trial, project: { ...trial.project, isHeldBack: () => true } });
