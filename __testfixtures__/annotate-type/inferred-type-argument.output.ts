// TS2345
declare function useState<S>(initial: S): [S, (value: S) => void];
declare class Signal<T> { constructor(initial: T); set(value: T): void }
export function useError() {
  const [error, setError] = useState<string | null>(null);
  setError('offline');
  const count = new Signal<number | null>(null);
  count.set(1);
  return [error, count];
}
