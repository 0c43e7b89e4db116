// TS2774
export function finish(callback: (() => void) | undefined): boolean {
  if (callback) return true;
  return false;
}
