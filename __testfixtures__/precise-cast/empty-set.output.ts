// TS2345
export function unique(names: string[]) {
  const seen = new Set([] as string[]);
  for (const name of names) seen.add(name);
  return seen.size;
}
