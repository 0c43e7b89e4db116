// TS2322
export class Week {
  constructor(public end: Date) {}

  clear() {
    this.end = undefined;
  }
}

export function endOf(week: Week, isOpen: boolean) {
  let end = week.end || null;
  if (isOpen) end = undefined;
  return end?.getTime();
}
