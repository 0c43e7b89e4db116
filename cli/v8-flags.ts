import v8 from 'node:v8';

const LARGE_PROCESS_BYTES = 500 * 2 ** 20;
const POLL_MS = 250;

/** Sets V8 up for a migration. The flags are those of Node 20, and a program that calls `migrate()` keeps its own. */
export function tuneV8(): void {
  if (!process.versions.node.startsWith('20.')) return;
  // Two compilers warm up at once, and the optimiser competes with them for the cores. This has it wait for hotter code.
  v8.setFlagsFromString('--interrupt-budget=600000');
  // Each round leaves a checker behind. Collecting those sooner costs time, which is no use on a small project.
  const poll = setInterval(() => {
    if (process.memoryUsage.rss() < LARGE_PROCESS_BYTES) return;
    v8.setFlagsFromString('--heap-growing-percent=20');
    clearInterval(poll);
  }, POLL_MS).unref();
}
