// TS2454
export function rowsOf(page?: { rows: string[] }) {
  let rows: string[];
  if (page) rows = page.rows;
  return { rows, isLoading: !rows };
}
export const isEmpty = () => !rowsOf().rows;

const first = rowsOf({ rows: [] });
export const part0 = [first.rows[0], first.rows[1], first.rows[2], first.rows[3], first.rows[4]];
export const part1 = [first.rows[5], first.rows[6], first.rows[7], first.rows[8], first.rows[9]];
export const part2 = [first.rows[10], first.rows[11], first.rows[12], first.rows[13], first.rows[14]];
