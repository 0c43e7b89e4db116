// TS2322
interface OperatorFunction<T, R> {
  (source: Stream<T>): Stream<R>;
}
interface MonoTypeOperatorFunction<T> extends OperatorFunction<T, T> {}
declare class Stream<T> {
  readonly last: T;
  pipe<A, B>(first: OperatorFunction<T, A>, second: OperatorFunction<A, B>): Stream<B>;
}
declare function filter<T>(test: (value: T) => boolean): MonoTypeOperatorFunction<T>;
declare function take<T>(count: number): MonoTypeOperatorFunction<T>;
declare function startWith<T>(first: T): MonoTypeOperatorFunction<T>;
declare function map<T, R>(change: (value: T) => R): OperatorFunction<T, R>;

interface Person {
  boss?: Person;
}
declare const current: Stream<Person | undefined>;

export function signedIn(): Stream<Person> {
  return current.pipe(
    filter((person) => !!person),
    take(1),
  ) as Stream<Person>;
}
export function bossOf(): Stream<Person | undefined> {
  return current.pipe(
    filter((person) => !!person),
    map((person) => person!.boss),
  );
}
export function blankAtFirst(): Stream<Person | undefined> {
  return current.pipe(
    filter((person) => !!person),
    startWith(current.last),
  );
}
