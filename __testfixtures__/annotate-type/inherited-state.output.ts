// TS2339
declare class Component<S> {
  state: Readonly<S>;
}
interface State {
  chosen: Date | null;
  days: Date[];
}
export class Picker extends Component<State> {
  state: State = { chosen: null, days: [] };

  years(): number[] {
    return this.state.chosen ? this.state.days.map((day) => day.getFullYear()) : [];
  }
}
