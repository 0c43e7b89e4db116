// TS2322 TS2345
export function summary(title: string) {
  const result = { title: undefined as string | undefined, lines: [] as number[] };
  result.title = title;
  result.lines.push(1);
  return result;
}
