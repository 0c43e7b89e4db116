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
export class Gauge extends Component<GaugeProps & Required<Pick<GaugeProps, 'max'>>> {
  static defaultProps = { max: 100 };
  constructor(props: GaugeProps & Required<Pick<GaugeProps, 'max'>>) {
    super(props);
  }
  share(value: number) {
    const { max } = this.props;
    return value > max ? 1 : value / max;
  }
  updated(old: GaugeProps & Required<Pick<GaugeProps, 'max'>>) {
    super.updated(old);
  }
  half() {
    return this.props.max / 2 + (this.props.unit ?? '');
  }
}
