import type { Migration, RunOptions } from '../engine/commands/pipeline';
import { showProgress } from './progress';
import { tuneV8 } from './v8-flags';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** The user stopped the run, and the project is as it was. */
export class Interrupted extends Error {
  constructor(readonly signal: NodeJS.Signals) {
    super('Interrupted. Nothing was changed.');
  }
}

/** Gives the work a signal that Ctrl-C aborts, so that it can leave the project as it was. */
export async function interruptibly<T>(work: (signal: AbortSignal) => Promise<T>): Promise<T> {
  const controller = new AbortController();
  const interrupt = (signal: NodeJS.Signals): void => controller.abort(new Interrupted(signal));
  for (const signal of SIGNALS) process.on(signal, interrupt);
  try {
    return await work(controller.signal);
  } finally {
    for (const signal of SIGNALS) process.off(signal, interrupt);
  }
}

/** Runs the engine as every command does, with progress on a terminal. */
export async function runEngine(options: RunOptions): Promise<Migration> {
  // Loaded on demand, to keep `--help` quick.
  const { runMigration } = await import('../engine/commands/migrate.js');
  tuneV8();
  const progress = showProgress(process.stderr);
  return interruptibly((signal) => runMigration({ ...options, signal }, progress.update)).finally(progress.clear);
}
