// TS2344
interface Box<T extends string | null> { value: T }
export type Loose = Box<string | null>;
