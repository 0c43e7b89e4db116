// A worker that read the project while another was rewriting it would plan for a half-migrated program. So the first
// worker of a run plans and the others wait for its plan: none writes before the whole project has been read.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { StrictifyError } from '../base/refusal';
import { readText } from '../project/read';
import { isRunning } from '../project/write';
import { digest, type TransformPlan } from './transform-plan';

const POLL_MILLISECONDS = 100;
const RUN_FOLDER = /^strictify-run-(\d+)$/;

/** The plan that all workers of this run have for the key. One of them makes it. */
export async function sharedPlan(key: string, make: () => Promise<TransformPlan>): Promise<TransformPlan> {
  const folder = folderOfRun();
  // A turn is passed over when its planner failed, or when it belongs to an earlier run of the same process.
  for (let turn = 0; ; turn++) {
    const slot = path.join(folder, `${digest(key)}-${turn}`);
    if (claim(slot)) return publish(slot, make);
    const plan = await awaitPlan(slot);
    if (plan && isCurrent(plan)) return plan;
  }
}

/** It stays until the runner has ended, since a worker cannot know whether another is yet to start. */
function folderOfRun(): string {
  const folder = path.join(os.tmpdir(), `strictify-run-${process.ppid}`);
  try {
    removeEndedRuns();
    fs.mkdirSync(folder, { recursive: true, mode: 0o700 });
    if (isOwnFolder(folder)) return folder;
  } catch {
    // The message below covers it.
  }
  throw new StrictifyError(
    `The workers share their plan in ${folder}, which cannot be used. Set TMPDIR to a writable folder, or add --run-in-band.`,
  );
}

function isOwnFolder(folder: string): boolean {
  const stats = fs.lstatSync(folder, { throwIfNoEntry: false });
  return !!stats?.isDirectory() && stats.uid === (process.getuid?.() ?? stats.uid);
}

function removeEndedRuns(): void {
  for (const name of fs.readdirSync(os.tmpdir())) {
    const runner = RUN_FOLDER.exec(name)?.[1];
    const folder = path.join(os.tmpdir(), name);
    if (runner && !isRunning(Number(runner)) && isOwnFolder(folder))
      fs.rmSync(folder, { recursive: true, force: true });
  }
}

function claim(slot: string): boolean {
  try {
    fs.writeFileSync(`${slot}.owner`, String(process.pid), { flag: 'wx' });
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'EEXIST') return false;
    throw error;
  }
}

async function publish(slot: string, make: () => Promise<TransformPlan>): Promise<TransformPlan> {
  let plan: TransformPlan | undefined;
  try {
    return (plan = await make());
  } finally {
    fs.writeFileSync(`${slot}.draft`, JSON.stringify({ plan }));
    fs.renameSync(`${slot}.draft`, `${slot}.json`);
  }
}

async function awaitPlan(slot: string): Promise<TransformPlan | undefined> {
  for (; ; await sleep(POLL_MILLISECONDS)) {
    // The owner's file is empty for a moment. It is looked at first, since the owner may publish and then end.
    const owner = readText(`${slot}.owner`);
    const hasEnded = owner === undefined || (owner !== '' && !isRunning(Number(owner)));
    const published = readText(`${slot}.json`);
    if (published) return (JSON.parse(published) as { plan?: TransformPlan }).plan;
    if (hasEnded) return undefined;
  }
}

/** Whether each file is still as the plan found it, or as it leaves it. */
function isCurrent({ files }: TransformPlan): boolean {
  return Object.entries(files).every(([file, planned]) => {
    const text = readText(file) ?? '';
    return text === planned?.after || digest(text) === planned?.before;
  });
}
