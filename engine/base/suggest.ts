import { closest, distance } from 'fastest-levenshtein';

/** The known name that a mistyped one most likely stands for, if any is near enough. */
export function suggest(typed: string, known: readonly string[]): string | undefined {
  if (known.length === 0) return undefined;
  const nearest = closest(typed, known);
  if (distance(typed, nearest) <= Math.max(1, Math.round(typed.length / 3))) return nearest;
  return typed.length > 2 ? known.find((name) => name.includes(typed)) : undefined;
}
