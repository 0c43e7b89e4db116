// TS2344
interface Box<T extends string> { value: T }
export type Loose = Box<string | null>;
