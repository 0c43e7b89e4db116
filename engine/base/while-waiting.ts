import { setImmediate } from 'node:timers/promises';

/** Takes steps of work that will probably be needed, until the wait is over. No result may depend on how many. */
export async function whileWaiting(isOver: () => boolean, steps: Iterator<unknown>): Promise<void> {
  do await setImmediate();
  while (!isOver() && !steps.next().done);
}
