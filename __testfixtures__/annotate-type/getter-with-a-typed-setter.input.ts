// TS2322
export class Range {
  private limit = Infinity;
  private readonly names = new Map<string, string>();

  get low() {
    return isFinite(this.limit) ? this.limit : null;
  }
  set low(low: number | string) {
    this.limit = +low;
  }

  get name() {
    return this.names.get('name');
  }
  set name(name: string) {
    this.names.set('name', name);
  }

  label() {
    return this.name ? this.name.trim() : '';
  }
}
