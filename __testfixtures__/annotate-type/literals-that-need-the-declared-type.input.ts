// TS2345 TS2322
type Kind = 'plain' | 'bold';

interface Row {
  label: string;
  kind?: Kind;
  owner?: Row;
  rows?: Row[];
}

declare function draw(rows: Row[]): void;
declare function log(value: any): void;

export const widthOf = ({ label }: Row) => label.length + label.indexOf(' ');
export const initialOf = (row: Row) => row.label[0] + row.label.slice(-1) + row.label.trim() + row.label.length;

export function rowsOf(people: { name?: string }[]): Row[] {
  const rows = [];
  for (const person of people) rows.push({ label: person.name, kind: 'bold', owner: null, rows: [] });
  return rows;
}

export function kindsOf(isBold: boolean): Kind[] {
  const kinds = [];
  kinds.push(isBold ? 'bold' : 'plain');
  return kinds;
}

export function pageOf(labels: string[]): { rows: Row[]; size: number } {
  const page = { rows: [], size: labels.length };
  for (const label of labels) page.rows.push({ label, kind: 'plain' });
  return page;
}

export class Table {
  private pending = [];

  add(label: string) {
    this.pending = [...this.pending, { label, kind: 'plain' }];
    draw(this.pending);
  }
}

export function trace(label: string) {
  const steps = [];
  steps.push({ label, parent: null });
  log(steps[0].extra);
}
