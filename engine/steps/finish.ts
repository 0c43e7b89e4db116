import type { Draft } from '../draft';
import type { Outcome } from '../rounds';
import type { Project } from '../types';
import { checkOrdinaryBuild } from './ordinary-build';
import { restrict } from './restrict';
import { without } from './subset';
import { suppress } from './suppress';
import type { Trial } from './trial';

export interface Finished extends Outcome {
  /** The draft without its suppressions. */
  typesOnly: Draft;
}

/** Cuts the plan for the whole program down to what this run may do, and suppresses the errors that are then left. */
export async function finish(planned: Outcome, trial: Trial): Promise<Finished> {
  const { project, allows } = trial;
  let allowed = planned.draft.fixes.filter(({ transform, site }) => allows(transform) && project.isInScope(site.file));
  for (;;) {
    const outcome = await restrict(planned, allowed, trial);
    const step = awaitsLaterStep(outcome, planned, project) ? heldBack(trial) : trial;
    const { errors, premature } = await checkOrdinaryBuild(outcome, step);
    if (premature.length === 0) {
      const suppressed = await suppress({ ...outcome, errors: [...outcome.errors, ...errors] }, step);
      return { ...suppressed, typesOnly: outcome.draft };
    }
    allowed = without(allowed, premature);
  }
}

/** Whether an error is left whose fix lies out of scope. The file that needs the fix may have no error itself. */
function awaitsLaterStep(outcome: Outcome, planned: Outcome, project: Project): boolean {
  const count = ({ errors }: Outcome): number => errors.filter(({ file }) => project.isInScope(file)).length;
  return count(outcome) > count(planned) && planned.draft.fixes.some(({ site }) => !project.isInScope(site.file));
}

const heldBack = (trial: Trial): Trial => ({ ...trial, project: { ...trial.project, isHeldBack: () => true } });
