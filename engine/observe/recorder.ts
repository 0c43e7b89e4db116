// Loaded by the probed code, once in each process or thread of the user's command. It imports nothing of strictify.
import { closeSync, openSync, writeSync } from 'node:fs';
import { threadId } from 'node:worker_threads';

/** A file of counts is a series of blocks of doubles: a source's index, its number of probes, and three counts a probe. */
export const HEADER = 2;
export const COUNTS_PER_PROBE = 3;
const BYTES = Float64Array.BYTES_PER_ELEMENT;

/** Saving may take this share of the time, beyond an allowance in seconds. */
const SAVING = { share: 0.05, allowance: 0.1 };

export type Recorder = (probe: number, value: unknown) => void;

// Tests replace timers and modules. These are taken first, and no fake clock stops a promise.
const [open, write, close] = [openSync, writeSync, closeSync];
const uptime = process.uptime.bind(process);
const settled = Promise.resolve();
const then = settled.then.bind(settled);

const recorders = new Map<number, Recorder>();
const unsaved = new Set<() => void>();
let output: number | undefined;
let allocated = 0;
let spent = 0;
let isScheduled = false;

function saveAll(): void {
  for (const save of unsaved) save();
  unsaved.clear();
}

/** Runners kill their workers, so counts are saved as soon as the running code gives way, and not only at the exit. */
function saveIfAffordable(): void {
  isScheduled = false;
  const start = uptime();
  if (spent > SAVING.allowance + start * SAVING.share) return;
  saveAll();
  spent += uptime() - start;
}

function openOutput(folder: string): number {
  const descriptor = open(`${folder}/${process.pid}-${threadId}-${uptime()}`, 'w');
  process.on('exit', () => {
    saveAll();
    // A thread's files stay open for as long as its process runs.
    if (threadId !== 0) close(descriptor);
  });
  return descriptor;
}

export function recorderOf(folder: string, source: number, probes: number): Recorder {
  if (recorders.has(source)) return recorders.get(source)!;
  const descriptor = (output ??= openOutput(folder));
  const block = new Float64Array(HEADER + probes * COUNTS_PER_PROBE);
  const position = allocated;
  allocated += block.byteLength;
  let isSaved = true;
  const saveBytes = (start: number, length: number): void => {
    try {
      write(descriptor, block, start, length, position + start);
    } catch {
      // A full disk loses counts, and must not fail a test.
    }
  };
  const save = (): void => {
    isSaved = true;
    saveBytes(0, block.byteLength);
  };
  block.set([source, probes]);
  save();

  function record(probe: number, value: unknown): void {
    const first = HEADER + probe * COUNTS_PER_PROBE;
    if (value !== null && value !== undefined) block[first]++;
    else {
      const index = first + (value === null ? 1 : 2);
      // A first null is the news that matters, and may be the last thing that the process does.
      if (block[index]++ === 0) saveBytes(index * BYTES, BYTES);
    }
    if (isSaved) {
      isSaved = false;
      unsaved.add(save);
    }
    if (!isScheduled) {
      isScheduled = true;
      void then(saveIfAffordable);
    }
  }
  recorders.set(source, record);
  return record;
}
