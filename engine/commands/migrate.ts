import path from 'node:path';
import { Thread } from '../base/thread';
import type { Progress } from '../model/types';
import { writeChanges } from '../project/write';
import type { Migration, Request, RunOptions } from './pipeline';

type OnProgress = (progress: Progress) => void;

/** Works the migration out (see `prepare`), and then writes it unless this is a dry run. */
export async function runMigration(options: RunOptions, onProgress?: OnProgress): Promise<Migration> {
  const { cwd = '.', signal, ...settings } = options;
  const migration = await prepareInThread({ ...settings, cwd: path.resolve(cwd) }, signal, onProgress);
  if (options.dryRun) return migration;
  onProgress?.({ stage: 'write' });
  await writeChanges(migration, signal);
  return migration;
}

/** The thread has a deep stack and a large heap, and leaves this one free to show progress and to hear Ctrl-C. */
async function prepareInThread(request: Request, signal?: AbortSignal, onProgress?: OnProgress): Promise<Migration> {
  signal?.throwIfAborted();
  const thread = new Thread<{ prepare(request: Request): Migration }>(
    path.join(__dirname, 'worker.js'),
    {},
    onProgress,
  );
  const abort = (): void => void thread.close(signal?.reason as Error);
  signal?.addEventListener('abort', abort);
  try {
    const migration = await thread.call('prepare', request);
    const changes = migration.changes.map(({ file, before, after }) => ({
      file,
      before: asBuffer(before),
      after: asBuffer(after),
    }));
    return { ...migration, changes };
  } finally {
    signal?.removeEventListener('abort', abort);
    await thread.close();
  }
}

/** A Buffer arrives from another thread as a plain Uint8Array. */
const asBuffer = (bytes?: Uint8Array): Buffer | undefined => bytes && Buffer.from(bytes);
