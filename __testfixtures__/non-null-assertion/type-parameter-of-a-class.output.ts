// TS2339
export class Selection<T> {
  constructor(private readonly items: T[]) {}

  label() {
    return this.items.map((item) => item!.toString()).join();
  }
}
