// TS2366
export function weekday(day: number): string | undefined {
  if (day < 5) return 'work';
}
