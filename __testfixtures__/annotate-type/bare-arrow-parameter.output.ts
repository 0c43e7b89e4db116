// TS2322
export const clear = (names: string[]) => names.map((name: string | null) => { name = null; return name; });
