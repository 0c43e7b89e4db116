// TS2345
declare class Component<S> {
  setState<K extends keyof S>(next: ((old: Readonly<S>) => Pick<S, K> | S | null) | Pick<S, K> | S | null): void;
}
interface State {
  error: Error | null;
  user: string | undefined;
  count: number;
}

export class Panel extends Component<State> {
  dismiss() {
    this.setState((old) => ({ error: null }));
  }
  leave() {
    this.setState((old) => (old.count ? { ...old, user: undefined } : null));
  }
}
