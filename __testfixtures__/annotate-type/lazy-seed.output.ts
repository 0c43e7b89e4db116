// TS2345
declare function useState<S>(initial: S | (() => S)): [S, (next: S | ((old: S) => S)) => void];
declare function useRef<T>(initial: T): { current: T };
interface Row {
  id: number;
}

export function useRows(loaded: Row[]) {
  const [rows, setRows] = useState<Row[]>(() => []);
  setRows(loaded);
  return rows.map((row) => row.id);
}
export function useSelection(row: Row) {
  const [selected, select] = useState<Row | null>(() => null);
  select(row);
  select(null);
  return selected?.id;
}
// Here the function is the value.
export function useLatest(row: Row) {
  const latest = useRef(() => null as Row | null);
  latest.current = () => row;
  return latest.current()?.id;
}
