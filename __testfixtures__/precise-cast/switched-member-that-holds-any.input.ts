// TS2678 TS2678
export class Tree {
  drag = { isShown: true, side: null };

  hover(event: any) {
    this.drag.side = event.side;
  }
  offset() {
    switch (this.drag.side) {
      case 'before':
        return -1;
      case 'after':
        return 1;
    }
    return 0;
  }
}
