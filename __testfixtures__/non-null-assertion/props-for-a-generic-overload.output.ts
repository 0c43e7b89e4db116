// TS2769
interface Attributes {
  key?: string;
}
declare function create(tag: 'input', props?: { value?: string } | null): string;
declare function create<P extends {}>(view: (props: P) => string, props?: (Attributes & P) | null): string;
declare function create<P extends {}>(view: new (props: P) => object, props?: (Attributes & P) | null): string;
declare function Cell(props: { id: string }): string;
declare class Row {
  constructor(props: { id: string });
}

export const cell = (id?: string) => create(Cell, { key: 'cell', id: id! });
export const row = (id?: string) => create(Row, { key: 'row', id: id! });
