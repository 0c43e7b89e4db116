// TS2488 TS2339
export function unpack(list?: number[], point?: { x: number }) {
  const { x } = point!;
  const [first] = list!;
  for (const item of list!) void item;
  return [x, first, ...list!];
}
