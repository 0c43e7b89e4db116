// TS2345
export function squares(limit: number) {
  const list = [];
  for (let i = 0; i < limit; i++) list.push(i * i);
  return list;
}
