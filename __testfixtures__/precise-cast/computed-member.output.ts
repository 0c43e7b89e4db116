// TS2345
export function group(key: string) {
  const groups = { [key]: [] as number[] };
  groups[key].push(1);
  return groups;
}
