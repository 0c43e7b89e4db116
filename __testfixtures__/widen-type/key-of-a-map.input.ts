// TS2345
export function grouped(names: string[]) {
  const groups = new Map<string, string[]>();
  groups.set(undefined, names);
  return groups.get(undefined);
}
