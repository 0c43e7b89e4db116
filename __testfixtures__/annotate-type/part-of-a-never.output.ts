// TS2339 TS2488 TS2349 TS2698 {"target":"es2020"}
export const ids = (groups: any[] = []) => groups.map(({ forms }) => forms.map(({ id }) => id));
export const sums = (pairs: any[] = []) => pairs.map(([a, b]) => a + b);
export const copies = (rows: any[] = []) => rows.map((row) => ({ ...row }));
export function run(jobs: any[] = []) {
  for (const { start } of jobs) start();
}
