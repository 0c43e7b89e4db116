import v8 from 'node:v8';

/** In a smaller heap, the pause costs more than the memory is worth. */
const LARGE_HEAP_BYTES = 150 * 2 ** 20;
const WORTHWHILE_GROWTH = 1.15;

const heapBytes = (): number => v8.getHeapStatistics().used_heap_size;
let liveBytes = 0;

/**
 * For when a large structure has just been let go of, and another is about to grow. V8 would wait until it holds both.
 * Does nothing unless the process has exposed `gc`.
 */
export function collectGarbage(): void {
  if (!globalThis.gc || heapBytes() < Math.max(LARGE_HEAP_BYTES, liveBytes * WORTHWHILE_GROWTH)) return;
  globalThis.gc();
  liveBytes = heapBytes();
}
