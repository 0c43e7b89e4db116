// TS2416
interface Row {
  id: number;
}
export class Source {
  async find(id: number) {
    return null;
  }
  async label() {
    return undefined;
  }
  async unused() {
    return null;
  }
}
export class Table extends Source {
  async find(id: number): Promise<Row> {
    return { id };
  }
  async label() {
    return 'table';
  }
}
export const firstId = async (source: Source) => (await source.find(1))?.id;
