// TS2322
export class Dialog {
  onClose: (result: string) => void = null;
  factory: new () => Date = null;
  pick: () => string = () => null;
}
