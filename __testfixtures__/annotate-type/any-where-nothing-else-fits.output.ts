// TS2345
export function mixed() {
  const values: any[] = [];
  values.push(1);
  const first = values[0];
  return first.trim();
}
