// TS2345 TS2322 TS2678
function assertNever(value: never): never {
  throw new Error(`Unexpected ${value}`);
}
export function width(button: { size?: 'small' | 'large' }): number {
  switch (button.size) {
    case 'small':
      return 1;
    case 'large':
      return 2;
    default:
      return assertNever(button.size as never);
  }
}
export function check(side?: 'left' | 'right'): void {
  if (side === 'left' || side === 'right') return;
  const unexpected: never = side as never;
  throw new Error(unexpected);
}
export function lastSide(sides: ('left' | 'right')[]): number {
  let last: 'left' | 'right' | null = null as 'left' | 'right' | null;
  sides.forEach((side) => (last = side));
  switch (last) {
    case 'left':
      return -1;
    default:
      return 1;
  }
}
