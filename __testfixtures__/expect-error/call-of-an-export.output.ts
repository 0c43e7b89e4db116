// TS2722
export let onReady: (() => void) | undefined;
export function start() {
  // @ts-expect-error strictify: TS2722
  onReady();
}
