// TS2345
declare function begin(id: string, x: number, y: number): void;
export function drag(point: [number | undefined, number]) {
  begin('drag', ...(point as [number, number]));
}
