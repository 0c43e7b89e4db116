// TS2339
interface Row { id: number }
declare function render(rows: Row[]): void;
export function table() {
  const rows = [];
  render(rows);
  return rows.map((row) => row.id);
}
