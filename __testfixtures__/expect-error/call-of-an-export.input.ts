// TS2722
export let onReady: (() => void) | undefined;
export function start() {
  onReady();
}
