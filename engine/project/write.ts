import { existsSync } from 'node:fs';
import fs from 'node:fs/promises';
import path from 'node:path';
import { listOf, StrictifyError } from '../base/refusal';
import type { FileChange } from '../model/types';
import { changedMeanwhile } from './changes';
import { realPath, shown } from './paths';
import { readText } from './read';

export interface WriteRequest {
  cwd: string;
  /** In the order in which they are to appear. */
  changes: FileChange[];
  /** The texts that the changes were worked out from. */
  inputs: Map<string, string>;
}

const DRAFT_NAME = /^\.strictify-(\d+)-\d+\.tmp$/;
const CURES: Record<string, string> = {
  ENOSPC: 'The disk is full. Free some space',
  EDQUOT: 'The disk quota is used up. Free some space',
  EFBIG: 'It would exceed the limit on file size. Raise the limit',
  EROFS: 'The file system is read-only. Work on a writable copy',
  EBUSY: 'Another program holds it. Close that program',
};
let drafts = 0;
/** The drafts that this process has named. Any other with its id is from an earlier one, as happens in containers. */
const ownDrafts = new Set<string>();

/**
 * Writes all of the changes or none. Each new text first goes into a draft beside its file, which is where a full disk
 * shows. Only then do the drafts take the files' places, one rename each, so that even a killed run leaves whole files.
 */
export async function writeChanges({ cwd, changes, inputs }: WriteRequest, signal?: AbortSignal): Promise<void> {
  await removeStaleDrafts([...inputs.keys()]);
  if (changes.length === 0) return;
  await refuseReadOnly(cwd, changes);
  const steps = changes.map((change) => ({ ...change, target: realPath(change.file), draft: draftFor(change.file) }));
  const done: FileChange[] = [];
  let current = steps[0];
  try {
    for (current of steps) {
      if (current.after) await writeDraft(current.draft, current.target, current.after);
      signal?.throwIfAborted();
    }
    const changed = [...inputs].filter(([file, text]) => readText(file) !== text).map(([file]) => file);
    if (changed.length > 0) throw changedMeanwhile(cwd, changed);
    for (current of steps) {
      await (current.after ? fs.rename(current.draft, current.target) : fs.rm(current.file));
      done.push(current);
      signal?.throwIfAborted();
    }
  } catch (error) {
    await Promise.allSettled(steps.map(({ draft }) => fs.rm(draft)));
    await undo(cwd, done);
    const { code, syscall } = error as NodeJS.ErrnoException;
    if (!code || !syscall) throw error;
    const cure = CURES[code] ?? 'Make it and its folder writable';
    throw new StrictifyError(
      `Cannot write ${shown(cwd, current.file)} (${code}). ${cure}, and run strictify again. Nothing was changed.`,
    );
  }
}

function draftFor(file: string): string {
  const draft = path.join(path.dirname(realPath(file)), `.strictify-${process.pid}-${drafts++}.tmp`);
  // A stale one that could not be removed keeps its name.
  if (existsSync(draft)) return draftFor(file);
  ownDrafts.add(draft);
  return draft;
}

async function writeDraft(draft: string, target: string, bytes: Buffer): Promise<void> {
  const old = await fs.stat(target).catch(() => undefined);
  await fs.writeFile(draft, bytes, { flag: 'wx', mode: old?.mode });
  if (!old) return;
  // Only root may give a file away, and some file systems have neither owners nor modes.
  await fs.chown(draft, old.uid, old.gid).catch(() => {});
  await fs.chmod(draft, old.mode).catch(() => {});
}

/** A rename would replace a read-only file without a word, and root may write to anything. */
async function refuseReadOnly(cwd: string, changes: FileChange[]): Promise<void> {
  const readOnly: string[] = [];
  for (const { file, before } of changes) {
    if (!before) continue;
    const stats = await fs.stat(file).catch(() => undefined);
    if (!stats) throw changedMeanwhile(cwd, [file]);
    const denied = await fs.access(file, fs.constants.W_OK).catch(() => true);
    if (denied || (stats.mode & 0o222) === 0) readOnly.push(shown(cwd, file));
  }
  if (readOnly.length === 0) return;
  throw new StrictifyError(
    `These files need edits and are read-only:${listOf(readOnly)}\n` +
      'Nothing was written. Make them writable, and run strictify again.',
  );
}

async function undo(cwd: string, done: FileChange[]): Promise<void> {
  const stuck: string[] = [];
  for (const { file, before } of done.toReversed()) {
    const draft = draftFor(file);
    try {
      if (before) await writeDraft(draft, realPath(file), before);
      await (before ? fs.rename(draft, realPath(file)) : fs.rm(file));
    } catch {
      stuck.push(shown(cwd, file));
      await fs.rm(draft).catch(() => {});
    }
  }
  if (stuck.length === 0) return;
  throw new StrictifyError(
    `Writing failed, and these files could not be put back. They hold their whole migrated text:${listOf(stuck)}\n` +
      'Restore them from version control, or finish the job with --force.',
  );
}

/** What a run that was killed left behind. */
async function removeStaleDrafts(files: string[]): Promise<void> {
  for (const folder of new Set(files.map((file) => path.dirname(realPath(file))))) {
    for (const name of await fs.readdir(folder).catch(() => [])) {
      const owner = DRAFT_NAME.exec(name)?.[1];
      if (!owner) continue;
      const draft = path.join(folder, name);
      const isInUse = Number(owner) === process.pid ? ownDrafts.has(draft) : isRunning(Number(owner));
      if (!isInUse) await fs.rm(draft).catch(() => {});
    }
  }
}

export function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}
