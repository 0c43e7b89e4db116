// What the reporters say of causes.
import type { Report, ReportedCause } from '../../engine/report/format';
import { count, number } from './wording';

/** "The top 10 of 57 are behind 82% of the 263 hatches." */
export function coverage({ causes = [], assertions }: Report, limit: number): string {
  if (assertions.length === 0) return 'No edit overrules the compiler.';
  const top = causes.slice(0, limit);
  const share = Math.round((100 * top.reduce((sum, { hatches }) => sum + hatches, 0)) / assertions.length);
  const which = top.length < causes.length ? `The top ${top.length} of ${count(causes.length, 'cause')}` : 'These';
  return `${which} cover ${share}% of the ${count(assertions.length, 'hatch', 'hatches')}, the edits that overrule the compiler.`;
}

export const sizeOf = ({ fixes, hatches }: ReportedCause): string =>
  `${count(fixes.length, 'edit')}, ${count(hatches, 'hatch', 'hatches')}`;

export const otherDecision = ({ decision }: ReportedCause): 'nullable' | 'nonNull' =>
  decision === 'nullable' ? 'nonNull' : 'nullable';

/** "Kept non-null: 98 fewer assertions, 1 more `null!` (an estimate)." */
export function otherChoiceOf({ decision, otherChoice }: ReportedCause): string | undefined {
  if (!otherChoice) return undefined;
  const change = (by: number, one: string, several: string): string[] =>
    by === 0 ? [] : [`${number(Math.abs(by))} ${by < 0 ? 'fewer' : 'more'} ${Math.abs(by) === 1 ? one : several}`];
  const changes = [
    ...change(otherChoice.assertions, 'assertion', 'assertions'),
    ...change(otherChoice.assertedNulls, '`null!`', '`null!`'),
    ...change(otherChoice.otherHatches, 'other hatch', 'other hatches'),
  ];
  const choice = decision === 'nullable' ? 'Kept non-null' : 'Made nullable';
  return `${choice}: ${changes.join(', ') || 'as many hatches'}${otherChoice.isEstimate ? ' (an estimate)' : ''}.`;
}
