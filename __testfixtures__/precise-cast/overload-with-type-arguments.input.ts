// TS2769
interface Item<P> {
  props: P;
}
declare function clone<P, T>(item: Item<P> & { tag: T }, props?: P): Item<P>;
declare function clone<P>(item: Item<P> & { render: () => void }, props?: Partial<P>): Item<P>;
declare function clone<P>(item: Item<P>, props?: Partial<P>): Item<P>;
interface Option {
  disabled?: boolean;
}

export const disabled = (item: Item<unknown>) => clone<Option>(item, { disabled: true });
