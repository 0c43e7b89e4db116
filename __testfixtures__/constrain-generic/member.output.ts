// TS2339
export function describe<T extends {}>(value: T): string {
  return value.toString();
}
