// TS2322 TS2345
interface Row {
  id: string;
}
export class Table {
  rows = [];
  state = { picked: [] };
  add(row: Row) {
    if (this.rows) this.rows.push(row);
  }
  load(page: { rows?: Row[] }) {
    this.rows = null;
    this.state.picked = page.rows;
  }
}
export function rowsOf(page: { rows?: Row[] }, isLoaded: boolean) {
  let rows = [];
  if (isLoaded) rows = page.rows;
  return rows;
}

export function paint({ rows = [], title = null } = {}) {
  return title ? rows.length : 0;
}
paint({ rows: [1], title: 'Loans' });
