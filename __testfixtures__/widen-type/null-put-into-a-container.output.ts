// TS2322
interface Stream<T> {
  pipe<A>(first: (from: Stream<T>) => Stream<A>): Stream<A>;
  pipe<A, B>(first: (from: Stream<T>) => Stream<A>, second: (from: Stream<A>) => Stream<B>): Stream<B>;
  latest(): T;
}
declare function of(value: null): Stream<null>;
declare function of<T>(value: T): Stream<T>;
declare function rescue<T, R>(handle: () => Stream<R>): (from: Stream<T>) => Stream<T | R>;
declare function share<T>(): (from: Stream<T>) => Stream<T>;
declare const names: Stream<string>;
declare const later: Promise<string>;

function watch(): Stream<string | null> {
  return names.pipe(rescue(() => of(null)), share());
}
export const sizes = () => watch().latest()!.length + watch().latest()!.length;

function load(): Promise<string | null> {
  return later.catch(() => null);
}
export const loaded = () => [load().then((name) => name!.length), load().then((name) => name!.trim())];

export const resolver: () => Stream<string | null> = () => names.pipe(rescue(() => of(null)));

function labels(ids: number[]): { text: string | null }[] {
  return ids.map((id) => ({ text: id ? String(id) : null }));
}
export const widths = () => [labels([0])[0].text!.length, labels([1])[0].text!.length];

declare class Subject<T> {
  next(value: T): void;
  asStream(): Stream<T>;
}
class Cart {
  private item: Subject<string | null> = new Subject();
  items(): Stream<string | null> {
    return this.item.asStream();
  }
  clear() {
    this.item.next(null);
  }
}
export const read = (cart: Cart) => [cart.items().latest()!.length, cart.items().latest()!.trim(), cart.items().latest()![0]];
