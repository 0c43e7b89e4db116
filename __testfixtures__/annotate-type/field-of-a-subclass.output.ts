// TS2339
export class Pen {
  colour: { hex: string } | null = null;
}
export class Marker extends Pen {
  colour: { hex: string } | null = null;
  ink() {
    return this.colour ? this.colour.hex : '#000';
  }
}
