// TS2538 TS2464
export function pick(table: { [key: string]: number }, key?: string) {
  return { [key]: table[key] };
}
