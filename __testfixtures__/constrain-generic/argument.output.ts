// TS2769 TS2345 TS2322
declare function keep(value: {}): void;
export const keys = <T extends {}>(record: T) => Object.keys(record);
export function store<T extends {}>(value: T) { keep(value); }
export function widen<T extends {}>(value: T): {} { return value; }
