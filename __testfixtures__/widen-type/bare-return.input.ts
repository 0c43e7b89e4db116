// TS2322
export function parse(text: string): number {
  if (!text) return;
  return Number(text);
}
