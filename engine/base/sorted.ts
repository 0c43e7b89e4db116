/** The last index that passes a test which holds for a prefix of the indexes, or -1. */
export function lastWhere(length: number, holds: (index: number) => boolean): number {
  let [low, high] = [0, length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (holds(middle)) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

/** By code points, not a locale, so that the same run gives the same result everywhere. */
export const compareText = (a: string, b: string): number => (a < b ? -1 : Number(a > b));
