// TS2345
export function group(key: string) {
  const groups = { [key]: [] };
  groups[key].push(1);
  return groups;
}
