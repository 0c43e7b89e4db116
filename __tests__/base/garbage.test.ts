import v8 from 'node:v8';
import { afterEach, expect, it, vi } from 'vitest';
import { collectGarbage } from '../../engine/base/garbage';

afterEach(() => {
  vi.unstubAllGlobals();
  vi.restoreAllMocks();
});

it('collects only a large heap that has grown since the last time, and only where the process allows it', () => {
  let megabytes = 0;
  vi.spyOn(v8, 'getHeapStatistics').mockImplementation(() => ({ used_heap_size: megabytes * 2 ** 20 }));
  const leftAfter = (size) => {
    megabytes = size;
    collectGarbage();
    return megabytes;
  };

  vi.stubGlobal('gc', undefined);
  expect(leftAfter(900)).toBe(900);
  vi.stubGlobal('gc', () => (megabytes = 400));
  expect([100, 900, 420, 600].map(leftAfter)).toEqual([100, 400, 420, 400]);
});
