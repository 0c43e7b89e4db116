import type { Outcome } from '../rounds';
import { checkOrdinaryBuild } from './ordinary-build';
import { restrict } from './restrict';
import { without } from './subset';
import { suppress } from './suppress';
import type { Trial } from './trial';

/** Cuts the plan for the whole program down to what this run may do, and suppresses the errors that are then left. */
export async function finish(planned: Outcome, trial: Trial): Promise<Outcome> {
  const { project, allows } = trial;
  let allowed = planned.draft.fixes.filter(({ transform, site }) => allows(transform) && project.isInScope(site.file));
  for (;;) {
    const outcome = await restrict(planned, allowed, trial);
    const { errors, premature } = await checkOrdinaryBuild(outcome, trial);
    if (premature.length === 0) return suppress({ ...outcome, errors: [...outcome.errors, ...errors] }, trial);
    allowed = without(allowed, premature);
  }
}
