// TS2774
export function finish(callback: () => void): boolean {
  if (callback) return true;
  return false;
}
