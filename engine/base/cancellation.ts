import type { CheckRequest } from '../model/types';

/** A thread that is checking hears no message, so a request is withdrawn through shared memory. */
export type Withdrawal = Int32Array;

export const createWithdrawal = (): Withdrawal => new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));

export const withdraw = (withdrawal: Withdrawal): void => void Atomics.store(withdrawal, 0, 1);

/** It fails the request, since the errors found so far could be taken for all. */
export function throwIfWithdrawn({ withdrawal }: CheckRequest): void {
  if (withdrawal && Atomics.load(withdrawal, 0)) throw new Error('The check was withdrawn.');
}
