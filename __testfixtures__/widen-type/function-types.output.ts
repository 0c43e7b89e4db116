// TS2322
export class Dialog {
  onClose: ((result: string) => void) | null = null;
  factory: (new () => Date) | null = null;
  pick: () => string | null = () => null;
}
