// TS2322 TS2345
declare const h: any;
interface Context<T> {
  Provider: (props: { value: T }) => any;
}
declare function context<T>(fallback: T): Context<T>;
declare function read<T>(from: Context<T>): T;
declare function state<S>(first: S): [S, (next: S) => void];

const Session = context(null);
export function Root() {
  const [name, setName] = state<string>(null);
  const [visits, setVisits] = state([]);
  setVisits([{ name, page: 1 }]);
  return <Session.Provider value={{ name, setName, pages: visits.length }} />;
}
export function leave() {
  const { name, setName } = read(Session);
  if (name) setName(null);
}

export class Log {
  private user: string = null;
  readonly entries = [];
  add() {
    this.entries.push({ user: this.user, isGuest: !this.user });
  }
}
