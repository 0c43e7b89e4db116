// TS2345 TS2769
declare function sum(values: number[]): number;
export const total = (values: (number | null)[]) => sum(values);
export const joined = (more: (string | null)[]) => ['a'].concat(more);
