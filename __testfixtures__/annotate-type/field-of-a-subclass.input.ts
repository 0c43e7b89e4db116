// TS2339
export class Pen {
  colour: { hex: string } | null = null;
}
export class Marker extends Pen {
  colour = null;
  ink() {
    return this.colour ? this.colour.hex : '#000';
  }
}
