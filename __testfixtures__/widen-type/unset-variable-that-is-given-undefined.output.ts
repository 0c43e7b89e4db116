// TS2322 {"noImplicitAny":true}
interface Shape {
  id: number;
}

export class Hover {
  target?: Shape;

  get isEmpty() {
    return !this.target;
  }
}

export class Pointer {
  down: Shape | undefined;
  up: Shape | undefined;
  last: Shape | undefined;

  handle(name: string, hover: Hover) {
    let target;
    if (name !== 'leave') target = hover.target;
    if (name === 'down') this.down = target;
    if (name === 'up') this.up = target;
    this.last = target;
  }
}
