// TS2339
declare function wrap(value: string): string[];
declare function wrap(value: unknown): number;
export const count = (form: { tag?: string }) => wrap(form.tag).length;
