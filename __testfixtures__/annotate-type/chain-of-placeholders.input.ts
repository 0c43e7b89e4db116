// TS2322 TS2339
interface Row {
  id: number;
  name: string;
}

export class Page {
  rows = [];
  shown = [];
  names = [];
  picked = null;

  load(rows: Row[]) {
    this.rows = rows;
    this.shown = this.rows.filter((row) => row.id > 0);
    this.names = this.shown.map((row) => row.name);
  }
  pick(id: number) {
    this.picked = this.rows.find((row) => row.id === id);
    this.shown = this.shown.slice(1);
    return this.picked ? this.picked.name : '';
  }
}
