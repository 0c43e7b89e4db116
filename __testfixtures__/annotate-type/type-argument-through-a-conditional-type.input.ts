// TS2322
interface Cell<T, S = T> {
  get value(): T;
  set value(next: S);
}
type Unwrapped<T> = T extends Cell<infer V> ? V : T;
declare function cell<T>(first: T): [T] extends [Cell<unknown>] ? T : Cell<Unwrapped<T>, Unwrapped<T> | T>;

const due = cell(null);
export function postpone(to: Date) {
  due.value = to;
}
