// TS2394
export function pad(width?: number): string;
export function pad(fill: string): string;
export function pad(...args: (number | string)[]): string {
  return args.join('');
}
