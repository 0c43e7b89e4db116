// TS2339 TS2322
interface Rect { width: number }
export class View {
  constructor(private readonly isShown: boolean, private readonly sizes: Map<string, Rect>) {}
  measure(width: number) {
    return (this.isShown && { width }) as { width: number };
  }
  get rect() {
    return this.measure(1);
  }
  area = () => this.measure(2).width * this.rect.width;
  copy = (): Rect => this.rect;
  sizeOf(name: string) {
    return (this.isShown && this.sizes.get(name)) as Rect | undefined;
  }
  widthOf = (name: string) => this.sizeOf(name)?.width;
}
