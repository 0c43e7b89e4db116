// TS2345
type Point = [number, number];
declare function draw(points: Point[]): void;
export function line(length: number) {
  const points = [];
  for (let x = 0; x < length; x++) points.push([x, x]);
  draw(points);
}
