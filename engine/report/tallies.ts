import path from 'node:path';
import { groupBy } from '../base/group-by';
import { entryOf } from '../base/memoized';
import { compareText } from '../base/sorted';
import type { OptInCounts } from '../model/options';
import type { ErrorCounts, ReportedFix, Summary } from './format';

export interface CountedError {
  file: string;
  code: number;
}

function countErrors<Key>(
  before: CountedError[],
  after: CountedError[],
  keyOf: (error: CountedError) => Key,
): [Key, ErrorCounts][] {
  const counts = new Map<Key, ErrorCounts>();
  const countsOf = (error: CountedError): ErrorCounts =>
    entryOf(counts, keyOf(error), () => ({ errorsBefore: 0, errorsAfter: 0 }));
  for (const error of before) countsOf(error).errorsBefore++;
  for (const error of after) countsOf(error).errorsAfter++;
  return [...counts].sort(([a, x], [b, y]) => y.errorsBefore - x.errorsBefore || compareText(String(a), String(b)));
}

/** The summary's tables, each with its largest row first. */
export function tally(
  before: CountedError[],
  after: CountedError[],
  fixes: ReportedFix[],
): Pick<Summary, 'byDirectory' | 'byFile' | 'byCode' | 'byTransform'> {
  const transforms = new Map<string, number>();
  for (const { transform } of fixes) transforms.set(transform, (transforms.get(transform) ?? 0) + 1);
  return {
    byDirectory: countErrors(before, after, ({ file }) => path.posix.dirname(file)).map(([directory, counts]) => ({
      directory,
      ...counts,
    })),
    byFile: countErrors(before, after, ({ file }) => file).map(([file, counts]) => ({ file, ...counts })),
    byCode: countErrors(before, after, ({ code }) => code).map(([code, counts]) => ({ code, ...counts })),
    byTransform: [...transforms]
      .map(([transform, count]) => ({ transform, fixes: count }))
      .sort((a, b) => b.fixes - a.fixes || compareText(a.transform, b.transform)),
  };
}

/** The errors of several projects, in which those of a file that they share count once. */
export function countOnce(projects: CountedError[][]): number {
  const counts = new Map<string, number>();
  for (const [key, { length }] of projects.flatMap((errors) => [...groupBy(errors, (it) => `${it.code} ${it.file}`)])) {
    counts.set(key, Math.max(length, counts.get(key) ?? 0));
  }
  return [...counts.values()].reduce((sum, count) => sum + count, 0);
}

export function addOptIn(sum: OptInCounts, { guards, optionalCalls, nullish }: OptInCounts): OptInCounts {
  type Pair = NonNullable<OptInCounts['guards']>;
  const add = (a: Pair, b = { safe: 0, all: 0 }): Pair => ({ safe: a.safe + b.safe, all: a.all + b.all });
  return {
    ...sum,
    ...(guards && { guards: add(guards, sum.guards) }),
    ...(optionalCalls !== undefined && { optionalCalls: optionalCalls + (sum.optionalCalls ?? 0) }),
    ...(nullish && { nullish: add(nullish, sum.nullish) }),
  };
}
