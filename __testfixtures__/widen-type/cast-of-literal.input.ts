// TS2352
export const rows = [null] as string[];
