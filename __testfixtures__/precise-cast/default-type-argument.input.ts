// TS2322
interface Cell<Read, Written = Read> {
  get(): Read;
  set(value: Written): void;
}
declare function empty(): Cell<string | undefined>;

const title: Cell<string> = empty();
export const shown = () => [title.get().trim(), title.get().length, title.get().toUpperCase()];
