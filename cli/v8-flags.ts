import v8 from 'node:v8';

/**
 * Two compilers warm up at once, and V8's optimiser competes with them for the cores. A checker has thousands of warm
 * functions and few hot loops, so it gains more from many quick optimisations than from a few thorough ones.
 */
const QUICK_OPTIMISER = [
  '--interrupt-budget=200000',
  '--max-inlined-bytecode-size=60',
  '--max-inlined-bytecode-size-cumulative=100',
  '--no-turbo-escape',
  '--no-turbo-loop-peeling',
  '--no-turbo-splitting',
];

/** Sets V8 up for a migration. The flags are those of Node 20, and a program that calls `migrate()` keeps its own. */
export function tuneV8(): void {
  if (!process.versions.node.startsWith('20.')) return;
  for (const flag of QUICK_OPTIMISER) v8.setFlagsFromString(flag);
  // Each round leaves a checker behind, which the threads that start from here on can then collect at once.
  v8.setFlagsFromString('--expose-gc');
}
