// TS2345
interface User {
  id: string;
}
declare function useState<S>(first: S): [S, (next: S) => void];
declare function onPick(listener: (user: User | null) => void): void;
declare function open(id: string | null): void;
declare function button(props: { disabled: boolean; title: string }): void;

export function picker(first: User) {
  const [user, setUser] = useState<User | null>(first);
  onPick((picked) => setUser(picked));
  button({ disabled: !user, title: user!.id + user!.id.length + user!.id.trim() });
}

export function pager(page: { id?: string }): { current: string | null } {
  const [current, setCurrent] = useState<string | null>(null);
  if (!current) setCurrent(page.id!);
  open(current);
  return { current };
}
