// TS2345 TS2339
interface Row {
  id: number;
  owner?: { name: string };
}

export function owners(row: Row) {
  const rows = [];
  rows.push(row);
  return rows.map(({ owner: { name } }) => name);
}
