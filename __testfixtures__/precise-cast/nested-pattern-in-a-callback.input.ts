// TS2339
interface Row {
  owner?: { name: string };
}
export const names = (rows: Row[]) => rows.map(({ owner: { name } }) => name);
