// TS2345
type Content = string | number | boolean | Content[] | null | undefined;
declare function show(content: Content): void;
declare const message: { title: string | Date } | undefined;
declare function pick<T>(value: T): undefined extends string ? string : T;

show(pick(message?.title));
