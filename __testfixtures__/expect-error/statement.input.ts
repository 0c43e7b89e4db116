// TS2339 {"strictFunctionTypes":true}
declare function schedule(work: (state?: { id: number }) => void): void;
export function start() {
  // eslint-disable-next-line no-void
  schedule(({ id }) => void id);
}
