// TS2322 TS2345
interface Row {
  id: string;
}
export class Table {
  rows: Row[] | null = [];
  state = { picked: [] as Row[] | undefined };
  add(row: Row) {
    if (this.rows) this.rows.push(row);
  }
  load(page: { rows?: Row[] }) {
    this.rows = null;
    this.state.picked = page.rows;
  }
}
export function rowsOf(page: { rows?: Row[] }, isLoaded: boolean) {
  let rows: Row[] | undefined = [];
  if (isLoaded) rows = page.rows;
  return rows;
}

export function paint({ rows = [], title = null }: { rows?: number[]; title?: string | null } = {}) {
  return title ? rows.length : 0;
}
paint({ rows: [1], title: 'Loans' });
