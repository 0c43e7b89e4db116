import { StrictifyError } from '../base/refusal';
import { OPTION_KINDS, problemAmong } from '../settings/kinds';

/** A caller in plain JavaScript who writes `dryrun` must not find the project edited. */
export function validateOptions(options: unknown): void {
  if (typeof options !== 'object' || options === null || Array.isArray(options)) {
    throw new StrictifyError("migrate takes an object of options, such as { paths: ['src'] }.");
  }
  const problem = problemAmong(options, OPTION_KINDS, 'option');
  if (problem) throw new StrictifyError(problem);
}
