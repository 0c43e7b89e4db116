// TS2604
declare function h(tag: unknown, props: unknown): unknown;

export function Badge(props: { icon?: () => any }) {
  const { icon: Icon } = props;
  return <Icon />;
}
