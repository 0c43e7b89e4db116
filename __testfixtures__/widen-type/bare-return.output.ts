// TS2322
export function parse(text: string): number | undefined {
  if (!text) return;
  return Number(text);
}
