// TS2769
declare function useState<S>(first: S): [S, (next: S) => void];
interface Link {
  href: string;
}
interface Knob {
  pressed: boolean;
}
declare function button(props: { href: string; color?: string; onClick: (target: Link) => void }): void;
declare function button(props: { color?: 'red'; onClick: (target: Knob) => void }): void;

export function menu(isWrong: boolean) {
  const [anchor, setAnchor] = useState(null);
  button({ onClick: (target) => setAnchor(target), color: isWrong ? 'red' : null });
  return anchor;
}
