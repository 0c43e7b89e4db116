// TS2554 TS2349
interface Stream<T> {
  last: T;
  pipe(): Stream<T>;
  pipe<A>(step: (value: T) => A): Stream<A>;
  subscribe(observer: { next(value: T): void }): void;
  subscribe(next: (value: T) => void): void;
}
interface User {
  name: string;
}
declare function of<T>(value: T): Stream<T>;
declare function load(id: number): Stream<User>;

export function nameOf(id?: number): Stream<string> {
  return ((id ? load(id) : of(null)) as Stream<User | null>).pipe((user) => (user ? user.name : ''));
}
export function watch(id: number, seen: string[]) {
  const user = (id ? load(id) : of(null)) as Stream<User | null>;
  user.subscribe((it) => it && seen.push(it.name));
  return user.pipe((it) => it?.name);
}
// The cast follows a branch that is widened later.
function named(): Stream<User | undefined> {
  return load(1).pipe((user) => (user.name ? user : undefined));
}
export const maybeName = (isOn: boolean) => ((isOn ? named() : of(null)) as Stream<User | null | undefined>).pipe((user) => user?.name);
