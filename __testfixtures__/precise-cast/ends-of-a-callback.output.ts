// TS2769 TS2345 TS2769 {"strictFunctionTypes":true}
type Row = { [column: string]: any };
declare function cached<T>(make: () => T): T;
declare function cached<T>(options: { make: () => T }): T;
declare const rows: unknown[];

export const find = (id: string) => (rows as Row[]).find((row: Row) => row.id === id);
export const indexOf = (id: string) => (rows as Row[]).findIndex((row: Row) => row.id === id);
export const shown = (picked: Row[]) => cached<Row[]>(() => (picked.length > 0 ? picked : rows) as Row[]);
