// TS2322
export function idsOf(rows: { id: number }[]) {
  const ids = rows.map<number | null>((row) => row.id);
  ids[0] = null;
  return ids;
}
