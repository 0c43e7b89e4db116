// TS18048
declare class Component<P> {
  constructor(props: P);
  readonly props: Readonly<P>;
  updated(old: P): void;
}
interface GaugeProps {
  max?: number;
  unit?: string;
}
export class Gauge extends Component<GaugeProps> {
  static defaultProps = { max: 100 };
  constructor(props: GaugeProps) {
    super(props);
  }
  share(value: number) {
    const { max } = this.props;
    return value > max ? 1 : value / max;
  }
  updated(old: GaugeProps) {
    super.updated(old);
  }
  half() {
    return this.props.max / 2 + (this.props.unit ?? '');
  }
}
