// TS2322
export function idsOf(rows: { id: number }[]) {
  const ids = rows.map((row) => row.id);
  ids[0] = null;
  return ids;
}
