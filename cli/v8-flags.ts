import v8 from 'node:v8';

/** Sets V8 up for a migration. The flags are those of Node 20, and a program that calls `migrate()` keeps its own. */
export function tuneV8(): void {
  if (!process.versions.node.startsWith('20.')) return;
  // Two compilers warm up at once, and the optimiser competes with them for the cores. This has it wait for hotter code.
  v8.setFlagsFromString('--interrupt-budget=600000');
  // Each round leaves a checker behind, which the threads that start from here on can then collect at once.
  v8.setFlagsFromString('--expose-gc');
}
