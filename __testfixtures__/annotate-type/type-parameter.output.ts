// TS2345 TS2322
export class History<T> {
  private items: T[] = [];
  private last: T | null | undefined = null;

  add(item: T, before?: T) {
    this.items.push(item);
    this.last = before;
  }
}
