// TS2339 TS2349 TS2488
export function collect(run: (report: () => void) => void) {
  let last: string | null = null;
  let undo: (() => void) | null = null;
  let pair: number[] | null = null;
  run(() => { last = ''; undo = () => {}; pair = []; });
  if (undo) undo();
  if (pair) { const [first] = pair; void first; }
  return last && last.length;
}
