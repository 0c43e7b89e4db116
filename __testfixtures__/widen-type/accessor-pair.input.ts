// TS2322
export class Field {
  private stored: string = null;
  get text(): string { return this.stored; }
  set text(text: string) { this.stored = text; }
  get isEmpty() { return this.text === null; }
}
