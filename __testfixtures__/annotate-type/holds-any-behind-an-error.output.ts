// TS2339
declare class Subject<T> {
  constructor(first: T);
  next(value: T): void;
  map<R>(change: (value: T) => R): Subject<R>;
}
interface Link {
  url: string;
}

export class Viewer {
  preset = new Subject<any>(null);
  unrelated = new Subject(null);
  all: Link[] = [];
  first: Link = { url: '' };
  source = this.preset.map((preset) => preset || this.first);
  shown = this.source.map((source) => (this.all.length > 1 ? this.all : source));
  count = this.shown.map((links) => links.length);

  configure(settings: any) {
    this.preset.next(settings.links);
    this.unrelated.next(settings.theme);
  }
}
