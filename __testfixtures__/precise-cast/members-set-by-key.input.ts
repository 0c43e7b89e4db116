// TS2322 TS2349
const handlers = { open: null, close: null };
export function on(kind: 'open' | 'close', handler: (time: number) => void) {
  handlers[kind] = handler;
}
export function fire(kind: 'open' | 'close') {
  const handler = handlers[kind];
  if (handler) handler(Date.now());
}
