// TS2339 TS2345
export async function latest(load: (id: number) => Promise<{ date: string }>) {
  const jobs = [];
  jobs.push(load(1));
  let max = null;
  for (const row of await Promise.all(jobs)) {
    if (max === null || row.date > max) max = row.date;
  }
  return max;
}
