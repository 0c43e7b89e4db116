// TS2322 TS2345 TS2769
export function parse(text?: string, stamp?: number) {
  const error = new Error();
  error.message = text;
  return [JSON.parse(text), new Date(stamp)];
}
