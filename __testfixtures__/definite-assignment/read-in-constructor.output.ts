// TS2565
export class Grid {
  cells!: number[];
  size: number;
  constructor() {
    this.fill();
    this.size = this.cells.length;
  }
  fill() { this.cells = [1]; }
}
