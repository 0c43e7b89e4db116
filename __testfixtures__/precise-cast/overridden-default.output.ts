// TS2783
interface Options { size: number }
export const withDefaults = (options: Options) => ({ size: 1, ...(options as Partial<Options>) });
