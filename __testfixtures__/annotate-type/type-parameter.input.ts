// TS2345 TS2322
export class History<T> {
  private items = [];
  private last = null;

  add(item: T, before?: T) {
    this.items.push(item);
    this.last = before;
  }
}
