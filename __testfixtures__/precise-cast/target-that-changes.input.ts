// TS2322
function fill<T>(defaults: T[], overrides: T[]) {
  return defaults.map((value, index) => overrides[index] ?? value);
}
export function widths(names: string[], given: Array<number | null>, sizes: Map<string, number>) {
  const usual = sizes.get('usual');
  let all = Array.from(names, () => usual);
  all = fill(all, given);
  return usual.toFixed() + all.length;
}
