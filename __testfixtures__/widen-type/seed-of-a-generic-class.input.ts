// TS2345
declare class Subject<T> {
  constructor(first: T);
  value: T;
}
interface Step {
  index: number;
}

export class Wizard {
  current: Subject<Step> = new Subject<Step>(null);
  isFirst = () => this.current.value.index === 0;
  next = () => this.current.value.index + 1;
  previous = () => this.current.value.index - 1;
}
