// TS2774 TS2801
declare function ready(): Promise<void>;
export const features = [Object.freeze ? 1 : 0, ready() ? 1 : 0];
export const overloaded = Object.keys ? 1 : 0;
