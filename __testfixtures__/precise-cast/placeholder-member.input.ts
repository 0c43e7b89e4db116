// TS2322 TS2345
export function summary(title: string) {
  const result = { title: undefined, lines: [] };
  result.title = title;
  result.lines.push(1);
  return result;
}
