import os from 'node:os';
import { parentPort, Worker, workerData } from 'node:worker_threads';
import { StrictifyError } from './refusal';

type Reply = { id: number } & ({ value: unknown } | { refusal: string } | { crash: unknown });
type Message = Reply | { notice: unknown };
type Method = (argument: never) => unknown;
type Service<S> = Record<keyof S, Method>;

const MEGABYTE = 2 ** 20;

/** Compilers recurse as deep as the code nests and keep all of it in memory. Only a new thread can be given more. */
function resourceLimits(): NonNullable<Worker['resourceLimits']> {
  const memory = Math.min(os.totalmem(), process.constrainedMemory() || Infinity);
  return {
    stackSizeMb: 128,
    maxYoungGenerationSizeMb: 96,
    maxOldGenerationSizeMb: Math.max(2048, Math.floor((memory * 0.75) / MEGABYTE)),
  };
}

/** A worker thread that answers calls in order. It keeps the process alive only while a call is open. */
export class Thread<S extends Service<S>> {
  private readonly worker: Worker;
  private readonly open = new Map<number, { resolve(value: never): void; reject(error: unknown): void }>();
  private calls = 0;
  private failure?: Error;

  constructor(file: string, data?: unknown, onNotice?: (notice: never) => void) {
    // The caller's Node flags, such as --input-type or a loader, are not meant for this file.
    this.worker = new Worker(file, { workerData: data, execArgv: [], resourceLimits: resourceLimits() });
    this.worker.on('message', (message: Message) => {
      if ('notice' in message) onNotice?.(message.notice as never);
      else this.settle(message);
    });
    this.worker.on('error', (error) => this.fail(explained(error)));
    this.worker.on('exit', () => this.fail(new Error('The worker thread has stopped.')));
    this.worker.unref();
  }

  call<M extends keyof S>(method: M, ...[argument]: Parameters<S[M]>): Promise<Awaited<ReturnType<S[M]>>> {
    return new Promise((resolve, reject) => {
      if (this.failure) return reject(this.failure);
      const id = this.calls++;
      this.worker.postMessage({ id, method, argument });
      this.open.set(id, { resolve, reject });
      this.worker.ref();
    });
  }

  /** Open calls reject with the reason. Without one they never settle, since nobody may be waiting for them. */
  async close(reason?: Error): Promise<void> {
    if (reason !== undefined) this.fail(reason);
    this.open.clear();
    await this.worker.terminate();
  }

  private settle(reply: Reply): void {
    const call = this.open.get(reply.id);
    if (!call) return;
    this.open.delete(reply.id);
    if (this.open.size === 0) this.worker.unref();
    if ('value' in reply) call.resolve(reply.value as never);
    else call.reject('refusal' in reply ? new StrictifyError(reply.refusal) : reply.crash);
  }

  private fail(error: Error): void {
    this.failure ??= error;
    for (const call of this.open.values()) call.reject(this.failure);
    this.open.clear();
  }
}

function explained(error: NodeJS.ErrnoException): Error {
  if (error.code !== 'ERR_WORKER_OUT_OF_MEMORY') return error;
  return new StrictifyError(
    'The project does not fit in memory. Use a machine with more, or a tsconfig.json that includes fewer files.',
  );
}

/** The worker's side of a `Thread`. */
export function serve<S extends Service<S>>(
  create: (data: never, notify: (notice: unknown) => void) => S | Promise<S>,
): void {
  const post = (message: Message): void => parentPort?.postMessage(message);
  let service: S | undefined;
  let queue = Promise.resolve();
  parentPort?.on('message', ({ id, method, argument }: { id: number; method: keyof S; argument: never }) => {
    queue = queue.then(async () => {
      try {
        service ??= await create(workerData as never, (notice) => post({ notice }));
        post({ id, value: await service[method](argument) });
      } catch (error) {
        post(error instanceof StrictifyError ? { id, refusal: error.message } : { id, crash: error });
      }
    });
  });
}
