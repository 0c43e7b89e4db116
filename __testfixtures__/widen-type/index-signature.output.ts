// TS2411
export interface Limits {
  [name: string]: number | undefined;
  min?: number;
  max?: number;
}
