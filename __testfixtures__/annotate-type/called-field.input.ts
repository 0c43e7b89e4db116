// TS2349
export class Select {
  trackBy = null;
  keyOf = (item: string) => (this.trackBy ? this.trackBy(item) : item);
}
