// TS2322
export function* gaps(): Generator<number> {
  yield null;
}
