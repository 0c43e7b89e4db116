// TS2339
export function describe<T>(value: T): string {
  return value.toString();
}
