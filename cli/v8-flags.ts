import v8 from 'node:v8';

/** Sets V8 up for a migration. The flags are those of Node 20, and a program that calls `migrate()` keeps its own. */
export function tuneV8(): void {
  if (!process.versions.node.startsWith('20.')) return;
  // Two compilers warm up at once, and the optimiser competes with them for the cores. This has it wait for hotter code.
  v8.setFlagsFromString('--interrupt-budget=1000000');
  // Each round drops a checker. By default the heap may grow fourfold before those are collected.
  v8.setFlagsFromString('--heap-growing-percent=40');
}
