import { isNeedless } from '../prune';
import type { Outcome } from '../rounds';
import { suppress } from './suppress';
import type { Trial } from './trial';

/** Cuts the plan for the whole program down to what this run may do, and suppresses the errors that are then left. */
export async function finish(planned: Outcome, trial: Trial): Promise<Outcome> {
  return suppress(await restrict(planned, trial), trial);
}

async function restrict(outcome: Outcome, { project, allows, draftOf, verify }: Trial): Promise<Outcome> {
  const planned = outcome.draft.fixes;
  const allowed = planned.filter(({ transform, site }) => allows(transform) && project.isInScope(site.file));
  if (allowed.length === planned.length) return outcome;
  const draft = draftOf(allowed);
  return verify(draftOf(allowed.filter((fix) => !isNeedless(fix, draft))));
}
