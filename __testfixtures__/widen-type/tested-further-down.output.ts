// TS2345
class Label {
  constructor(private icon: string | undefined) {}
  render() { return this.icon ? this.icon.trim() : ''; }
}
class Button {
  label: Label;
  constructor(icon: string | undefined) { this.label = new Label(icon); }
}
export const make = (icon?: string) => new Button(icon);
