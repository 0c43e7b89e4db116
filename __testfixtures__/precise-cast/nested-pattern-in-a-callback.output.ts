// TS2339
interface Row {
  owner?: { name: string };
}
export const names = (rows: Row[]) => (rows as (Row & { owner: object })[]).map(({ owner: { name } }) => name);
