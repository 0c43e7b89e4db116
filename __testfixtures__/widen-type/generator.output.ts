// TS2322
export function* gaps(): Generator<number | null> {
  yield null;
}
