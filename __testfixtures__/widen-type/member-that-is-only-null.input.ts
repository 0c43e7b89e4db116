// TS2322
interface Row {
  title: string;
}
const blank = { title: null };
export const rows: Row[] = [blank];
export const size = (a: Row, b: Row, c: Row) => a.title.length + b.title.length + c.title.length;
