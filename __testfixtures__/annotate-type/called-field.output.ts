// TS2349
export class Select {
  trackBy: any = null;
  keyOf = (item: string) => (this.trackBy ? this.trackBy(item) : item);
}
