// TS2344
export function call(handler?: () => number) {
  let result: ReturnType<typeof handler> = 0;
  return result;
}
