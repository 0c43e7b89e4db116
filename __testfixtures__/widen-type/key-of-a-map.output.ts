// TS2345
export function grouped(names: string[]) {
  const groups = new Map<string | undefined, string[]>();
  groups.set(undefined, names);
  return groups.get(undefined);
}
