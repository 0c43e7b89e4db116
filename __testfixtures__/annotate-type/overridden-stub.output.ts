// TS2416
interface Row {
  id: number;
}
export class Source {
  find(id: number): Row | null {
    return null;
  }
  get label(): string | undefined {
    return undefined;
  }
  protected parent(): Source | null | undefined {
    return null;
  }
  unused() {
    return null;
  }
}
export class Table extends Source {
  find(id: number): Row {
    return { id };
  }
  get label() {
    return 'table';
  }
  protected parent() {
    return new Map<number, Source>().get(0);
  }
}
export const firstId = (source: Source) => source.find(1)?.id;
