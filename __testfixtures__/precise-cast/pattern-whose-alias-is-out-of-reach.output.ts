// TS2488
namespace picker {
  type Range<Day> = [start: Day, end: Day];
  export declare function open(options: { onChange: (range: Range<number> | null) => void }): void;
}

export function pick(days: number[]) {
  picker.open({ onChange: ([start, end]: [start: number, end: number]) => days.push(end - start) });
}
