import type { Fix, Site } from '../../transforms/fix';
import { largestPassing, without } from '../base/subset';
import { isNeedless } from './prune';
import type { Outcome, Trial } from './trial';

/** These answer one error each, and the types alone tell whether it is there. */
const ASSERTIONS = new Set(['non-null-assertion', 'precise-cast', 'definite-assignment']);

/**
 * Of the allowed fixes, those that are called for without the rest of the plan. More than the scope is planned,
 * so that a partial run makes the same edits as a whole one.
 */
export async function restrict(planned: Outcome, allowed: Fix[], trial: Trial): Promise<Outcome> {
  const required = without(allowed, await unrelatedFixes(allowed, trial));
  return required.length === planned.draft.fixes.length ? planned : withoutNeedless(required, trial);
}

/** The changes to types in files of earlier steps that this step can do without. */
async function unrelatedFixes(fixes: Fix[], { project, sources, draftOf, verify }: Trial): Promise<Fix[]> {
  const isGiven = ({ file }: Site): boolean => project.isGiven?.(file) ?? true;
  const doubtful = fixes.filter((fix) => !ASSERTIONS.has(fix.transform) && ![fix.site, ...fix.chain].some(isGiven));
  if (doubtful.length === 0) return [];
  const files = sources.filter((file) => project.isInScope(file));
  async function errorsWithout(dropped: Fix[]): Promise<string[]> {
    const { draft, errors } = await verify(draftOf(without(fixes, dropped)), files);
    return errors.map((error) => `${error.file}:${draft.toOriginal(error).start}`);
  }
  const unavoidable = new Set(await errorsWithout([]));
  return largestPassing(doubtful, async (dropped) => (await errorsWithout(dropped)).every((at) => unavoidable.has(at)));
}

/** An assertion waits for the step that widens what it asserts. */
async function withoutNeedless(fixes: Fix[], { project, draftOf, verify }: Trial): Promise<Outcome> {
  const whole = draftOf(fixes);
  const needless = fixes.filter((fix) => isNeedless(fix, whole));
  const outcome = await verify(draftOf(without(fixes, needless)));
  const errorsInScope = ({ draft, errors }: Outcome): Site[] =>
    errors.filter(({ file }) => project.isInScope(file)).map((error) => draft.toOriginal(error));

  // The compiler has the last word on what is needless.
  const errors = errorsInScope(outcome);
  const missed = needless.filter(({ site }) => errors.some((error) => overlap(error, site)));
  if (missed.length === 0) return outcome;
  const retried = await verify(draftOf([...outcome.draft.fixes, ...missed]));
  return errorsInScope(retried).length < errors.length ? retried : outcome;
}

const overlap = (a: Site, b: Site): boolean => a.file === b.file && a.start <= b.end && b.start <= a.end;
