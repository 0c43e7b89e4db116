// TS2322
export function countdown(step = 1) {
  let left: number | null = 10;
  if (step > left) left = null;
  return left;
}
