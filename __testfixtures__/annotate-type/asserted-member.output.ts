// TS2345
export class Search {
  query: string | null = null;

  matches(name: string) {
    return name.includes(this.query!);
  }
}
