// TS2322
export class Lamp {
  colour = null;
  paint(colour: string) { this.colour = colour; }
}
