// TS2339 TS2488
interface Query {
  page?: { size: number; range?: { from: number } };
  sort?: string[];
  limits?: { most: number };
}
export function describe(query: Query) {
  const {
    page: {
      size,
      range: { from },
    },
    sort: [first],
    limits: { most } = { most: 9 },
  } = query as Query & { page: { range: object }; sort: object };
  return first + (size + from + most);
}
export function total(queries: Query[]) {
  let sum = 0;
  for (const {
    page: { size },
  } of queries as (Query & { page: object })[])
    sum += size;
  return sum;
}
