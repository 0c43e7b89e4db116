// TS2322
export class Pool {
  private items: number[] = [];
  size() { return this.items.length; }
  destroy() { this.items = null!; }
}
declare function effect(run: () => () => void): void;
effect(() => {
  let seen: number[] = [];
  effect(() => () => seen.push(1));
  return () => { seen = null!; };
});
