// TS2322
interface Legend { title: string; items: string[] }
export function legend(title: string, items: string[]): Legend {
  const options = { title: undefined, items: [] };
  if (title) options.title = title;
  options.items = items;
  return options;
}
