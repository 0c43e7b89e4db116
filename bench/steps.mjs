// Migrates projects directory by directory, and prints the table in docs/incremental.md.
// Usage: steps.mjs [--batch 8] [project…]
import { spawnSync } from 'node:child_process';
import { parseArgs } from 'node:util';
import { CLI, openProject, selectProjects } from './projects.mjs';
import { score } from './score.mjs';
import { head, row } from './table.mjs';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { batch: { type: 'string', default: '1' } },
});
const size = Number(values.batch);

function node({ root }, ...args) {
  const run = spawnSync('node', args, { cwd: root, encoding: 'utf8', maxBuffer: Infinity });
  if (run.status !== 0 && args[0] === CLI)
    throw new Error(`strictify ${args.slice(1).join(' ')}:\n${run.stderr}${run.stdout}`);
  return run.stdout;
}

const buildErrors = (project) => node(project, 'node_modules/typescript/bin/tsc').match(/error TS/g)?.length ?? 0;

/** Fails unless `check` and the ordinary build pass after every run, and no error is left at the end. */
function hatchesAfter(project, runs) {
  project.reset();
  const known = buildErrors(project);
  for (const paths of runs) {
    node(project, CLI, ...paths);
    node(project, CLI, 'check');
    if (buildErrors(project) > known) throw new Error(`The ordinary build fails after ${paths.join(' ')}.`);
  }
  const { hatches, errorsAfter } = score(project, project.read());
  if (errorsAfter) throw new Error(`${errorsAfter} errors are left.`);
  return hatches;
}

head('Project', 'Steps in the plan', 'Runs', 'One run', "Plan's order", 'Reverse');
for (const project of selectProjects(positionals.length ? positionals : ['zrender', 'blueprint']).map(openProject)) {
  project.reset();
  const steps = JSON.parse(node(project, CLI, 'plan', '--reporter', 'json')).steps.map(({ paths }) => paths);
  const each = steps.length > size ? size : 1;
  const runs = Array.from({ length: Math.ceil(steps.length / each) }, (_, i) =>
    steps.slice(i * each, (i + 1) * each).flat(),
  );
  row(
    project.name,
    steps.length,
    runs.length,
    ...[[['./src']], runs, runs.toReversed()].map((order) => hatchesAfter(project, order)),
  );
}
