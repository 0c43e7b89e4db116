// TS2454
export function firstEven(numbers: number[]): boolean {
  let found: number | undefined;
  for (const n of numbers) if (n % 2 === 0) found = n;
  return found !== undefined;
}
