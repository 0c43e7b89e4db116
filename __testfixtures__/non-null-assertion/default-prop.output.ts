// TS2345 TS2322
declare class Component<Props> {
  props: Props;
}

interface Props {
  label?: string;
  hint?: string;
  onPick?: (label: string) => void;
}

const isSame = (text: string, other: string) => text === other;
const isHint = (text: string, other: string | undefined) => text === other;

export class Button extends Component<Props> {
  static defaultProps = { label: 'OK' };

  matches(text: string) {
    return isSame(text, this.props.label!) || isHint(text, this.props.hint);
  }

  pick() {
    this.props.onPick?.(this.props.hint!);
  }
}

export const Link = ({ label }: Props): string => label!;
Link.defaultProps = { label: 'More' };
