// TS2345
declare function useState<S>(initial: S): [S, (next: S) => void];
type Child = string | number | boolean | Child[] | null | undefined;
declare function show(child: Child): void;

export function useFailure(error: any) {
  const [failure, setFailure] = useState(null);
  setFailure('No reply');
  setFailure(error.message);
  show(failure);
}
