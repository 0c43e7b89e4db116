// Ways to run the command and `tsc` that load each compiler once for all tests. COLD=1 gives each a process instead.
import { createRequire } from 'node:module';
import path from 'node:path';
import { MessageChannel, receiveMessageOnPort, SHARE_ENV, Worker, type MessagePort } from 'node:worker_threads';
import type { Outcome } from '../sandbox';

const load = createRequire(import.meta.url);
/** A test that waits like this cannot be timed out by Vitest. */
const LONGEST_RUN_MS = 300_000;

export const IS_COLD = Boolean(process.env.COLD);

let host: { thread: Worker; answers: MessagePort; done: Int32Array } | undefined;

function startHost(main: string): NonNullable<typeof host> {
  const { port1, port2 } = new MessageChannel();
  const done = new Int32Array(new SharedArrayBuffer(4));
  const thread = new Worker(path.join(import.meta.dirname, 'command-thread.cjs'), {
    workerData: { main, answers: port2, done },
    transferList: [port2],
    env: SHARE_ENV,
    execArgv: [],
  });
  thread.unref();
  return { thread, answers: port1, done };
}

function inFolder<T>(cwd: string, work: () => T): T {
  const before = process.cwd();
  process.chdir(cwd);
  try {
    return work();
  } finally {
    process.chdir(before);
  }
}

export function runWarmCommand(main: string, args: string[], cwd: string): Outcome {
  const { thread, answers, done } = (host ??= startHost(main));
  inFolder(cwd, () => {
    Atomics.store(done, 0, 0);
    thread.postMessage(args);
    Atomics.wait(done, 0, 0, LONGEST_RUN_MS);
  });
  const { crash, outcome } = receiveMessageOnPort(answers)?.message ?? { crash: 'It never ended.' };
  if (!crash) return outcome;
  host = undefined;
  void thread.terminate();
  throw new Error(`strictify ${args.join(' ')}: ${crash}`);
}

/** What `tsc` prints, from the function that its own script calls. Only TypeScript 5 and 6 export that. */
export function runWarmTsc(compiler: string, args: string[], cwd: string): string | undefined {
  if (!/^[56]\./.test(load(path.join(compiler, 'package.json')).version)) return undefined;
  const ts = load(compiler);
  let output = '';
  const system = {
    ...ts.sys,
    getCurrentDirectory: () => cwd,
    write: (text: string) => (output += text),
    writeOutputIsTTY: () => false,
    exit: () => {},
  };
  inFolder(cwd, () => ts.executeCommandLine(system, () => {}, args));
  return output;
}

/** For calls of `migrate` in this process. */
export async function withWarmThreads<T>(work: () => Promise<T>): Promise<T> {
  const undo = IS_COLD ? undefined : load('./threads.cjs').reuseThreads();
  try {
    return await work();
  } finally {
    undo?.();
  }
}
