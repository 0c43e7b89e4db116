// TS18048
export function volume(sizes: Map<string, number>): number {
  const side = sizes.get('side');
  return side * side * side;
}
