// TS2698
declare function read(key: string): unknown;

export const record = () => ({ id: 1, ...(read('isNew') && { isNew: true }) });
