// TS2339
declare function schedule(work: (state?: { id: number }) => void): void;
export function start() {
  // @ts-expect-error strictify: TS2339
  // eslint-disable-next-line no-void
  schedule(({ id }) => void id);
}
