// Prints the milliseconds that each stage of the engine takes on the project in the working directory.
import { tuneV8 } from '../dist/cli/v8-flags.js';
import { openProject } from '../dist/engine/compiler/open.js';
import { solve } from '../dist/engine/commands/pipeline.js';

tuneV8();
const project = await openProject({
  cwd: process.cwd(),
  configPath: `${process.cwd()}/tsconfig.json`,
  propertyInit: true,
});
const open = performance.now();
const { timings } = await solve(project, project.compiler);
await project.compiler.close();
console.log(JSON.stringify({ open, ...timings }));
