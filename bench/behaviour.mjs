// Prints the tables in docs/behaviour.md: what the opt-in edits leave, and whether the safe ones change what runs.
import { createRequire } from 'node:module';
import path from 'node:path';
import { buildSync } from 'esbuild';
import { measureSuccess } from './measure.mjs';
import { CLI, openProject, selectProjects } from './projects.mjs';
import { head, row } from './table.mjs';
import * as rxjs6 from './workloads/rxjs.mjs';
import * as zrender from './workloads/zrender.mjs';

const open = (name) => openProject(selectProjects([name])[0]);

/** Migrates the project afresh, and gives the number of edits by transform. */
function migrate(project, ...flags) {
  project.reset();
  const { summary } = JSON.parse(measureSuccess(project.root, CLI, './src', ...flags, '--reporter', 'json').stdout);
  return (name) => summary.byTransform.find(({ transform }) => transform === name)?.fixes ?? 0;
}

/** Bundles the sources as they are on disk, and runs the workload on them. */
function resultsOf({ root }, { entry, run }, name) {
  const outfile = path.join(root, `${name}.cjs`);
  const stdin = { contents: entry, resolveDir: path.join(root, 'src') };
  buildSync({
    stdin,
    outfile,
    bundle: true,
    platform: 'node',
    logLevel: 'error',
    define: { 'process.env.NODE_ENV': '"production"' },
  });
  return run(createRequire(outfile)(outfile));
}

head('Project', 'Guards', '`??`', 'Cases', 'Distinct results', 'Cases that differ');
for (const [name, workload] of Object.entries({ rxjs6, zrender })) {
  const project = open(name);
  project.reset();
  const before = resultsOf(project, workload, 'before');
  const edits = migrate(project, '--guards', '--nullish');
  const differing = resultsOf(project, workload, 'after').filter((result, index) => result !== before[index]);
  row(project.npm, edits('guard'), edits('nullish-coalescing'), before.length, new Set(before).size, differing.length);
  if (differing.length > 0) process.exitCode = 1;
}

console.log();
head('With `--guards=all --nullish=all`', 'Guards', '`??`', '`!` left');
const vchart = open('vchart');
row(
  vchart.npm,
  ...['guard', 'nullish-coalescing', 'non-null-assertion'].map(migrate(vchart, '--guards=all', '--nullish=all')),
);
