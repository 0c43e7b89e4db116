// TS18048 {"noImplicitAny":true}
export function area(sides: number[]): number {
  let side;
  for (const length of sides) side = length;
  return side * side + side;
}
