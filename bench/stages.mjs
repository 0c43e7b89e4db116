// Prints the milliseconds that each stage of the engine takes on the project in the working directory.
import { tuneV8 } from '../dist/cli/v8-flags.js';
import { loadProject } from '../dist/engine/compiler/open.js';
import { solve } from '../dist/engine/commands/solve.js';

tuneV8();
const project = await loadProject({ cwd: process.cwd(), paths: [] });
const open = performance.now();
const { timings } = await solve(project, project.compiler);
await project.compiler.close();
console.log(JSON.stringify({ open, ...timings }));
