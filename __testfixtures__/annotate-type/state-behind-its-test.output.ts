// TS2345
interface Row {
  label: string | undefined;
  kind: 'plain' | 'bold';
}

declare function useState<S>(first: S): [S, (next: S) => void];
declare function show(row: Row): string;
declare function Stream<T>(first: T): { next(value: T): void; values: T[] };

export function Detail(label: string) {
  const [chosen, choose] = useState<Row | null>(null);
  choose({ label, kind: 'bold' });
  return chosen && show(chosen);
}

export function history(person: { name?: string }): Row[][] {
  const pages = Stream<Row[]>([]);
  pages.next([{ label: person.name, kind: 'plain' }]);
  return pages.values;
}
