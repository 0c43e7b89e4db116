// TS2322
export class Tree {
  static focused: Tree | null = null;
  private static finder: any = null;
  focus() {
    Tree.focused = this;
    Tree.finder = () => this;
  }
}
