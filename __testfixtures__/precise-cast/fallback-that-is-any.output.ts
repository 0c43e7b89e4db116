// TS2339 TS2345
interface Item {
  tag: string;
}
declare function show(title: string): void;

export function focusFirst(items: Item[], host: any) {
  const first = (items[0] as Item | undefined) || host;
  first.focus();
  show((items[1] as Item | undefined) ?? host);
}
