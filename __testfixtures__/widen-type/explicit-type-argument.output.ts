// TS2345
type Action<S> = S | ((previous: S) => S);
type Dispatch<A> = (action: A) => void;
declare function useState<S>(initial: S | (() => S)): [S, Dispatch<Action<S>>];
export function useName(initial: string) {
  const [name, setName] = useState<string | null>(initial);
  const clear = () => setName(null);
  return { label: name ? name.trim() : '', clear };
}
export const pending = new Promise<number | null>((resolve) => resolve(null));
