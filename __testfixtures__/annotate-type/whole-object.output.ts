// TS2322
interface Legend { title: string | undefined; items: string[] }
export function legend(title: string, items: string[]): Legend {
  const options: Legend = { title: undefined, items: [] };
  if (title) options.title = title;
  options.items = items;
  return options;
}
