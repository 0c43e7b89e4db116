// TS2339 TS2349 TS2488
export function collect(run: (report: () => void) => void) {
  let last: string | null = null as string | null;
  let undo: (() => void) | null = null as (() => void) | null;
  let pair: number[] | null = null as number[] | null;
  run(() => { last = ''; undo = () => {}; pair = []; });
  if (undo) undo();
  if (pair) { const [first] = pair; void first; }
  return last && last.length;
}
