// TS2322
declare function cell<T>(first: T): { put(next: T): void };
const notYet: Date | null = null;
const seen = cell<Date | null>(notYet);
export const touch = () => seen.put(new Date());
