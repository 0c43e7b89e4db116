/** How often a probe saw a value, `null` and `undefined`. */
export type Counts = [values: number, nulls: number, undefineds: number];

/** By the key of a unit of code, and then by the index of a spot in it. A spot that was never reached is left out. */
export type FileSightings = Record<string, Record<string, Counts>>;

/** What runs of the project saw, by the real path of each file. */
export type Sightings = ReadonlyMap<string, FileSightings>;

export const addCounts = (a: Counts, b: Counts = [0, 0, 0]): Counts => [a[0] + b[0], a[1] + b[1], a[2] + b[2]];

export function mergeSightings(a: FileSightings, b: FileSightings = {}): FileSightings {
  const merged = { ...b };
  for (const [key, spots] of Object.entries(a)) {
    const sums = Object.entries(spots).map(([spot, counts]) => [spot, addCounts(counts, b[key]?.[spot])] as const);
    merged[key] = { ...b[key], ...Object.fromEntries(sums) };
  }
  return merged;
}
