// TS2339
declare function schedule(work: (state?: { id: number }) => void): void;
export function start() {
  // eslint-disable-next-line no-void
  schedule(({ id }) => void id);
}
