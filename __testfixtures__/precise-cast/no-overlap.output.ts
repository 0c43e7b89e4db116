// TS2352
export const boxed = <T>(values: T[]) => ({ values }) as { values: { id?: number }[]; count: number };
