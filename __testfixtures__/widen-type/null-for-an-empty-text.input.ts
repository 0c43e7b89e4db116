// TS2322
// An empty text gives null too, so no overload could promise a value.
function initial(name: string): string {
  if (!name) return null;
  return name[0];
}
export const initials = (first: string, last: string) => [initial(first), initial(last)].join('');
