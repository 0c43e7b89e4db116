// TS18048
export function area(props: { side?: number; label?: string }) {
  const { side, label } = props;
  return side * side + side + (label ? label.length : 0);
}
