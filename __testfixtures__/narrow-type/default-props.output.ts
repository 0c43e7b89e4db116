// TS18048
declare class Component<P> {
  constructor(props: P);
  readonly props: Readonly<P>;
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
  half() {
    return this.props.max / 2 + (this.props.unit ?? '');
  }
}
