// TS2345 TS2339 {"strictFunctionTypes":true}
interface Row {
  id: number;
  owner?: { name: string };
}

export function owners(row: Row) {
  const rows: Row[] = [];
  rows.push(row);
  // @ts-expect-error strictify: TS2339
  return Promise.resolve(row).then(({ owner: { name } }) => [name, rows]);
}
