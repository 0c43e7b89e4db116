// TS2322
export class Tree {
  static focused = null;
  private static finder = null;
  focus() {
    Tree.focused = this;
    Tree.finder = () => this;
  }
}
