// TS2345
export class Search {
  query = null;

  matches(name: string) {
    return name.includes(this.query);
  }
}
