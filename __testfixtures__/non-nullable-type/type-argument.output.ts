// TS2344
export function call(handler?: () => number) {
  let result: ReturnType<NonNullable<typeof handler>> = 0;
  return result;
}
