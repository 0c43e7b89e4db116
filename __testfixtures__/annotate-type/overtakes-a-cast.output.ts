// TS2322
interface Page {
  title: string | null;
  size: number;
}
const blank: Page = { title: null, size: 0 };
export function fill(isNamed: boolean) {
  if (isNamed) blank.title = 'First';
  const page: Page = blank;
  return page;
}
export const size = (a: Page, b: Page, c: Page) => a.title!.length + b.title!.length + c.title!.length;
