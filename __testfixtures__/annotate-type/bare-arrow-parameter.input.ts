// TS2322
export const clear = (names: string[]) => names.map(name => { name = null; return name; });
