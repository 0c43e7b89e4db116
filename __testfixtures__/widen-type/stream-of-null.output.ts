// TS2322
declare class Stream<T> {
  readonly last: T;
  each(listener: (value: T) => void): void;
}
declare function just(value: null): Stream<null>;
declare function just<T>(value: T): Stream<T>;

function titleOf(id: number): Stream<string | null> {
  if (id < 0) return just(null);
  return just(`Page ${id}`);
}
export const sizes = [
  titleOf(1).last!.length + titleOf(2).last!.length + titleOf(3).last!.length + titleOf(4).last!.length,
  titleOf(5).last!.length + titleOf(6).last!.length + titleOf(7).last!.length,
];
