// TS2416 TS2416 TS2416 TS2416
export class Picker {
  isPicked(day: number): boolean | undefined {
    return day > 1;
  }
  format(day: number): string | undefined {
    return `${day}`;
  }
  async load(): Promise<number[] | null> {
    return [1];
  }
  get title(): string | undefined {
    return 'Day';
  }
  width() {
    return this.format(1)!.length;
  }
}

export class RangePicker extends Picker {
  private days: number[] = [];

  isPicked(day: number) {
    if (this.days.length === 0) return;
    return this.days.indexOf(day) >= 0;
  }
  format(day: number) {
    return day ? `${day}-` : undefined;
  }
  async load() {
    return this.days.length > 0 ? this.days : null;
  }
  get title() {
    return this.days.length > 0 ? 'Days' : undefined;
  }
}
