// TS2411
export interface Limits {
  [name: string]: number;
  min?: number;
  max?: number;
}
