// TS2322
export function names(entries: (string | undefined)[]): string[] {
  return entries.filter((entry) => !!entry) as string[];
}
