// TS2454
export function last(items: string[]): number {
  for (var i = 0; i < items.length; i++) var item = items[i];
  return item!.length;
}
