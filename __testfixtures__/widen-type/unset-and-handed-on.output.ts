// TS2454
interface Link {
  title?: string;
}
export function linkTo(url: string, seen: string[]): Link {
  let title: string | undefined;
  if (url) {
    title = `Open ${url}`;
    seen.push(title);
  }
  return { title };
}
