// TS2322
export function indent(text: string, width: number): string {
  return ' '.repeat(width === undefined ? 2 : width) + text;
}
export const none: string = null;
