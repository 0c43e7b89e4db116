// TS2769 TS2345 TS2322
declare function keep(value: {}): void;
export const keys = <T>(record: T) => Object.keys(record);
export function store<T>(value: T) { keep(value); }
export function widen<T>(value: T): {} { return value; }
