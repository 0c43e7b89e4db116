import fs from 'node:fs';
import path from 'node:path';
import { entryOf } from '../base/memoized';
import { addCounts, type Counts } from '../model/sightings';
import { COUNTS_PER_PROBE, HEADER } from './recorder';

/** The sum of what the recorders saved: for each source's index, the counts of each of its probes that fired. */
export function readCounts(folder: string): Map<number, Map<number, Counts>> {
  const sums = new Map<number, Map<number, Counts>>();
  for (const name of fs.readdirSync(folder)) {
    const bytes = new Uint8Array(fs.readFileSync(path.join(folder, name)));
    const doubles = new Float64Array(bytes.buffer, 0, Math.floor(bytes.length / Float64Array.BYTES_PER_ELEMENT));
    for (let at = 0; at + HEADER <= doubles.length;) {
      const [source, probes] = doubles.subarray(at, (at += HEADER));
      const own = entryOf(sums, source, () => new Map<number, Counts>());
      for (let probe = 0; probe < probes; probe++, at += COUNTS_PER_PROBE) {
        const counts: Counts = [doubles[at], doubles[at + 1], doubles[at + 2]];
        // A block that a kill cut short gives no number.
        if (counts[0] + counts[1] + counts[2] > 0) own.set(probe, addCounts(counts, own.get(probe)));
      }
    }
  }
  return sums;
}
