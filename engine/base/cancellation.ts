/** A thread that is busy hears no message, so a request is cancelled through shared memory. */
export type Cancellation = Int32Array;

export const createCancellation = (): Cancellation => new Int32Array(new SharedArrayBuffer(4));

export const cancel = (cancellation: Cancellation): void => void Atomics.store(cancellation, 0, 1);

/** It fails the request, since what was found so far could be taken for all. */
export function throwIfCancelled({ cancellation }: { cancellation?: Cancellation }): void {
  if (cancellation && Atomics.load(cancellation, 0)) throw new Error('The request was cancelled.');
}
