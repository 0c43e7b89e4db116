// TS2322
export function latest(dates: Date[]): number {
  let found: Date | null = null as Date | null;
  dates.forEach((date) => { found = date; });
  return found ? found.getTime() : 0;
}
