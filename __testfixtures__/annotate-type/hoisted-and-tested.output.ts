// TS2454
export function fee(isLate: boolean): number {
  if (isLate) {
    var penalty: number | undefined = 5;
  }
  return 10 + (penalty || 0);
}
