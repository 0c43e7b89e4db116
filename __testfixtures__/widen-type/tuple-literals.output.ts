// TS2345
declare function useState<S>(first: S): [S, (next: S) => void];
function double(count: number): number {
  return count * 2;
}

function useName() {
  const [name, setName] = useState<string | null | undefined>(null);
  return [name, 1, setName] as const;
}
export function greet(): string {
  const [name, count, setName] = useName();
  setName(undefined);
  return name ? name.repeat(double(count)) : '';
}
export const owners = new Map<string, Date | null>([['nobody', null]]);
