// TS2416
export class Base {
  protected ignored: string[] = [];
}
export class Highlight extends Base {
  protected ignored = ['unchecked'];
}
