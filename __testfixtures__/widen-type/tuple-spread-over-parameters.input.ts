// TS2345
interface Listener {
  moved: (x: number, target: string | undefined) => void;
}
const log: unknown[] = [];
function moved(x: number, target: string) {
  log.push(x, target);
}
export const listener: Listener = { moved: (...args) => moved(...args) };

function place(x: number, y: number, label: string) {
  log.push(x + y, label);
}
export function placeAt(point: [number, number], label?: string) {
  place(...point, label);
}

function note(...parts: string[]) {
  log.push(parts);
}
interface Notes {
  add: (first: string, second: string | null) => void;
}
export const notesWith = (prefix: string[]): Notes => ({ add: (...args) => note(...prefix, ...args) });
