// TS2322
export class Week {
  constructor(public end: Date | undefined) {}

  clear() {
    this.end = undefined;
  }
}

export function endOf(week: Week, isOpen: boolean) {
  let end: Date | null | undefined = week.end || null;
  if (isOpen) end = undefined;
  return end?.getTime();
}
