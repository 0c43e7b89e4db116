// TS2322
export function drain(iterator: Iterator<number>): number {
  let value: number;
  let done: boolean | undefined;
  ({ value, done } = iterator.next());
  return done ? 0 : value;
}
