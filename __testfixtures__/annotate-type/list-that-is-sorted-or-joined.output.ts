// TS2345
interface Row {
  label: string;
  kind: 'plain' | 'bold';
}

interface Stream<T> {
  value: T;
}

type Streams<T> = { [Key in keyof T]: Stream<T[Key]> };

declare function joined<T extends readonly unknown[]>(streams: readonly [...Streams<T>]): T;
declare function load(id: number): Stream<Row>;
declare function nothing(): Stream<null>;

export function sorted(labels: string[]): Row[] {
  const rows: Row[] = [];
  for (const label of labels) rows.push({ label, kind: 'plain' });
  return rows.sort((a, b) => a.label.localeCompare(b.label));
}

export function loaded(ids: number[]) {
  const streams: (Stream<Row> | Stream<null>)[] = [];
  for (const id of ids) streams.push(load(id));
  streams.push(nothing());
  return joined(streams);
}
