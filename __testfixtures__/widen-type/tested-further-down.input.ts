// TS2345
class Label {
  constructor(private icon: string) {}
  render() { return this.icon ? this.icon.trim() : ''; }
}
class Button {
  label: Label;
  constructor(icon: string) { this.label = new Label(icon); }
}
export const make = (icon?: string) => new Button(icon);
