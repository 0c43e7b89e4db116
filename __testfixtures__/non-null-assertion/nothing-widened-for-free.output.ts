// TS2345
function shout(text: string) { return `${text}!`; }
export const greet = (names: Map<number, string>) => shout(names.get(1)!);

const seen = new Set<string>();
const visit = (id: string) => seen.add(id);
export const open = (page: { id?: string }) => visit(page.id!);

const ratioOf = (value: string | number) => parseFloat(value as string);
export const alphaOf = (parts: string[]) => ratioOf(parts.pop()!);
