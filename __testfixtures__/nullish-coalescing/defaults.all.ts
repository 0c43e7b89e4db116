export const object = (list?: string[]) => list ?? [];
export const emptyText = (text?: string) => text ?? '';
export const falseFlag = (flag?: boolean) => flag ?? false;

export function assigned(list?: string[]) {
  list ??= [];
  return list;
}

export const chain = (list?: string[], other?: string[]) => list ?? other ?? [];
export const besideOr = (list?: string[], other: string[] = []) => (list ?? other) || [];
export const besideAnd = (list?: string[], flag = true) => list ?? (flag && []);
export const afterAnd = (list?: string[]) => (list && list.slice()) ?? [];

export const zero = (count?: number) => count ?? 0;
export const count = (count?: number) => count ?? 10;
export const text = (text?: string) => text ?? 'none';
export const flag = (flag?: boolean) => flag ?? true;
export const iterable = (text?: Iterable<string>) => text ?? ['none'];

export const logic = (flag?: boolean, other = true) => flag || other;
export const condition = (count?: number) => ((count || 10) ? 'yes' : 'no');
export const dropsEmpty = (text?: string) => text || undefined;
export const neverNull = (list: string[] = []) => list || [];
export const anything = (count?: any) => count || [];
export const unknown = (count?: unknown) => count || [];
export const cast = (count?: any) => (count as string[] | undefined) || [];
export const generic = <T>(count?: T) => count || [];
