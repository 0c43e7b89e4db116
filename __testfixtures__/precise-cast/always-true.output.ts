// TS2774 TS2801
declare function ready(): Promise<void> | undefined;
export const features = [(Object.freeze as unknown) ? 1 : 0, ready() ? 1 : 0];
export const overloaded = (Object.keys as unknown) ? 1 : 0;
