// TS2790
export function scrub(error: Error) {
  delete error.message;
}
