// TS2540
declare function box<T>(first: T): { current: T };
declare function box<T>(first: T | null): { readonly current: T | null };

const frame = box<number | null>(null);
export const remember = (id: number) => (frame.current = id);
