import v8 from 'node:v8';

/**
 * Two compilers warm up at once, and V8's optimiser competes with them for the cores. Having it wait for hotter code
 * shortens a migration. The flag's name is that of Node 20, and a program that calls `migrate()` keeps its own flags.
 */
export function tuneOptimiser(): void {
  if (process.versions.node.startsWith('20.')) v8.setFlagsFromString('--interrupt-budget=1000000');
}
