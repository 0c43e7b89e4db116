// TS2345
interface Item {
  id: number;
}
declare function box<T>(first: T): { value: T };
declare function first(): Item;

const items = box<Item[]>([]);
items.value.push(first());
const chosen = box<Item | undefined>(first());
export const choose = (id: number) => (chosen.value = items.value.find((item) => item.id === id));
