// TS2345
interface Row {
  id: string;
  parent?: Row;
}
export function withBlank(rows: Row[]) {
  const ids = rows.map((row) => row.id);
  ids.unshift(null);
  return ids;
}
export function hasParent(rows: Row[], row: Row): boolean {
  const ids = rows.map(({ id }) => id);
  return ids.includes(row.parent?.id);
}
