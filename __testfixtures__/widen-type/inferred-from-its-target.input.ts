// TS2322 TS2345
declare class Latest<T> {
  constructor(first: T);
  push(next: T): void;
}
declare function poll(onRow: (row: string) => void, onEnd: () => void): void;

export const user: Latest<string> = new Latest(null);
export function firstRow(): Promise<string> {
  return new Promise((resolve) => poll(resolve, () => resolve(null)));
}
