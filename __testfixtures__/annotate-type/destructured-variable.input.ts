// TS2322
interface Query {
  text: string;
  page?: number;
}
export function describe(query: Query): string {
  let { text, page } = query;
  if (text === '*') text = null;
  return text ? `${text} ${page}` : 'all';
}
