// TS2345 TS2339
declare function state<S>(first: S | (() => S)): [S, (next: S | ((old: S) => S)) => void];
declare function box<T>(first: T): { current: T };
declare function attach(target: { readonly current: Dial | null }): void;
declare function loadDials(): Promise<Dial[]>;
declare function loadDial(): Promise<Dial>;
interface Dial {
  turn(): void;
}

export function panel() {
  const [hint, setHint] = state<string | null>('');
  const [count, setCount] = state<number | null>(() => 0);
  const [dials, setDials] = state<Dial[]>([]);
  const [chosen, setChosen] = state<Dial | null>(null);
  const mounted = box<Dial | null>(null);
  setHint(null);
  setCount(null);
  loadDials().then(setDials);
  loadDial().then(setChosen);
  attach(mounted);
  if (mounted.current) mounted.current.turn();
  return { hint, count, dials, chosen };
}
