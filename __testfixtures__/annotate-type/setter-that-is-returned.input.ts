// TS2339
declare function useState<S>(first: S): [S, (next: S) => void];
declare function load(): Promise<any>;

export function useName() {
  const [user, setUser] = useState(null);
  load().then((loaded) => setUser(loaded));
  return user && user.name;
}
