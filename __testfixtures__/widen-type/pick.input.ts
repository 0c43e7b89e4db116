// TS2322
declare class Store<S> { state: S; update<K extends keyof S>(change: Pick<S, K>): void }
interface Search { query: string; page: number }
export class Bar extends Store<Search> {
  reset() { this.update({ query: null }); }
}
