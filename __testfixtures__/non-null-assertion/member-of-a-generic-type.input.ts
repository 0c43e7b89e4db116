// TS2339
export function labels<Row>(rows: Row[], key: keyof Row) {
  return rows.map((row) => row[key].toString());
}
