// TS2345 TS2769
declare function sum(values: number[]): number;
export const total = (values: (number | null)[]) => sum(values as number[]);
export const joined = (more: (string | null)[]) => (['a'] as (string | null)[]).concat(more);
