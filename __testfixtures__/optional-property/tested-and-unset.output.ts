// TS2564
export class Cache {
  private latest?: string[];
  get() { return this.latest || (this.latest = []); }
}
