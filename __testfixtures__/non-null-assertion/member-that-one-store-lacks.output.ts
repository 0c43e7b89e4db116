// TS2532
interface Limits {
  rows?: number;
}
export class Table {
  private limits: Limits = { rows: 10 };
  reset() {
    this.limits = {};
  }
  sizes() {
    return [this.limits.rows! + 1, this.limits.rows! * 2, this.limits.rows! - 1];
  }
}
