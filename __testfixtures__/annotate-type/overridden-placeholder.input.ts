// TS2416
export class Base {
  protected ignored = [];
}
export class Highlight extends Base {
  protected ignored = ['unchecked'];
}
