// TS2322
interface Query {
  page: number;
  size: number;
}
const offsetOf = (query: Query) => (query.page > 0 ? query.page * query.size : query.page.valueOf());

export const first = (given: { page?: number | null }) => offsetOf({ page: 1, size: 20, ...given });
