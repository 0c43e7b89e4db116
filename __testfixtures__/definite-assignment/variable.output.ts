// TS2454
export function capture(run: (report: (n: number) => void) => void): number {
  let result!: number;
  run((n) => { result = n; });
  return result;
}
