// TS2322
export function countdown(step = 1) {
  let left = 10;
  if (step > left) left = null;
  return left;
}
