// TS2322
export class Lamp {
  colour: string | null = null;
  paint(colour: string) { this.colour = colour; }
}
