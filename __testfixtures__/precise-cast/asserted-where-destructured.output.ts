// TS18048
export function area(props: { side?: number; label?: string }) {
  const { side, label } = props as typeof props & { side: number };
  return side * side + side + (label ? label.length : 0);
}
