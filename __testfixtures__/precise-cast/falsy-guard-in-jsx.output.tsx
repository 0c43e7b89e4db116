// TS2604 TS2322
declare const h: any;
type Component = (props: object) => any;
declare function Input(props: { className?: string; title?: string }): any;

export function icon(custom: Component, isNamed: boolean) {
  const Custom = (!isNamed && custom) as Component;
  return isNamed ? 'named' : <Custom />;
}

export function input(isHidden: boolean, title?: string) {
  const propsOf = () => {
    const base = { className: (isHidden && 'hidden') as string };
    return title ? { ...base, title } : base;
  };
  return <Input {...propsOf()} />;
}
