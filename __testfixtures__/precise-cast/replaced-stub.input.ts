// TS2322 TS2345
export class Field {
  format = (value: number) => null;
  register(format: (value: number) => string) {
    this.format = format;
  }
}

export function retry(isDone = () => undefined) {
  return isDone();
}
retry(check);
declare function check(): boolean;
