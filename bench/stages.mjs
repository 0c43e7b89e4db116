// Prints the milliseconds that each stage of the engine takes on the project in the working directory.
import { loadProject } from '../dist/engine/project/load.js';
import { solve } from '../dist/engine/solve.js';

const project = await loadProject({ cwd: process.cwd(), paths: [] });
const open = performance.now();
const { timings } = await solve(project, project.compiler);
await project.compiler.close();
console.log(JSON.stringify({ open, ...timings }));
