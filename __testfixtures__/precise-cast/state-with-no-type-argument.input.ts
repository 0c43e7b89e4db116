// TS2531 TS2339
declare class Component<State = {}> {
  state: Readonly<State>;
  setState<Key extends keyof State>(next: Pick<State, Key> | State): void;
}

interface Item {
  title: string;
}

export class Shelf extends Component {
  state = { chosen: null, items: [] };

  load(items: Item[]) {
    this.setState({ items, chosen: items[0] });
  }

  render() {
    return this.state.chosen.title + this.state.items.map((item) => item.title);
  }
}
