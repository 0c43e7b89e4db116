// TS2322
interface Stream<T> {
  listen(listener: (value: T) => void): void;
  latest(): T;
}
declare class Subject<T> {
  constructor(first: T);
  asStream(): Stream<T>;
}
export class Search {
  private filters: string[] | null = null;
  private subject: Subject<string[] | null>;
  constructor() {
    this.subject = new Subject(this.filters);
  }
  get changes(): Stream<string[] | null> {
    return this.subject.asStream();
  }
  isSet() {
    return this.filters !== null;
  }
}
export const watch = (search: Search) => search.changes.listen((filters: string[] | null) => filters && filters.length);
