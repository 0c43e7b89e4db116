// TS18047 TS18048 TS18049 TS2531 TS2532 TS2533
interface Tree { left?: Tree; up: Tree | null; next: Tree | null | undefined; size: number }
declare function parent(): Tree | null;
declare function child(): Tree | undefined;
declare function sibling(): Tree | null | undefined;
export const sizes = (tree: Tree) => [tree.left.left.size, tree.up.size, tree.next.size, parent().size, child().size, sibling().size];
