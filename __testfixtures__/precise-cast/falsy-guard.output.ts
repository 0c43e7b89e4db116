// TS2362 TS2363 TS2365 TS2538
export function elapsed(timed: boolean, names: string[]) {
  const start = (timed && Date.now()) as number;
  return [Date.now() - start, start * 2, start > 0, names[start]];
}
