// TS2366
export function weekday(day: number): string {
  if (day < 5) return 'work';
}
