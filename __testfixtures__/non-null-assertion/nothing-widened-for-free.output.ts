// TS2345
function shout(text: string) { return `${text}!`; }
export const greet = (names: Map<number, string>) => shout(names.get(1)!);
