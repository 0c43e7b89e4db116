import { StrictifyError } from '../engine/base/refusal';
import { EXIT } from './exit-codes';
import { Interrupted } from './run';

/** Ends a run that could not finish with one message. */
export function reportFailure(error: unknown): void {
  process.stderr.write(`strictify: ${describe(error)}\n`);
  process.exitCode = EXIT.couldNotRun;
  // Dying of the signal, and not exiting, is what tells a calling shell to stop too.
  if (error instanceof Interrupted && process.platform !== 'win32') process.kill(process.pid, error.signal);
}

function describe(error: unknown): string {
  if (error instanceof StrictifyError || error instanceof Interrupted) return error.message;
  if (!(error instanceof Error)) return String(error);
  if (process.env.STRICTIFY_DEBUG) return error.stack ?? error.message;
  if ('syscall' in error) return error.message;
  return `${error.message}\nThis is a bug in strictify. Please report it, with the output of a run with STRICTIFY_DEBUG=1.`;
}
