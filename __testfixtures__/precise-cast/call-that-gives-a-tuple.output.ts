// TS2345
declare function extent<T>(items: T[], by: (item: T) => string): [string, string] | [undefined, undefined];
declare function extent<T>(items: T[], by: (item: T) => number): [number, number] | [undefined, undefined];
declare function domain(ends: number[]): void;

export function fit(rows: { size: number }[]) {
  domain(extent(rows, (row) => row.size) as number[]);
}
