// Prints the table in docs/settings.md: what the largest causes cover, and what overruling one costs.
// Usage: causes.mjs [project…]
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { CLI, openProject, selectProjects } from './projects.mjs';
import { head, row } from './table.mjs';

const TOP = 20;
const names = process.argv.slice(2);

/** Migrates the project afresh. The report stays in its folder. */
function migrate(project, settings, output) {
  project.reset();
  const file = path.join(project.root, 'strictify.config.json');
  fs.writeFileSync(file, JSON.stringify(settings));
  const run = spawnSync('node', [CLI, './src', '--output', output], { cwd: project.root, encoding: 'utf8' });
  fs.rmSync(file);
  if (run.status > 1) throw new Error(run.stderr);
  return JSON.parse(fs.readFileSync(path.join(project.root, output), 'utf8'));
}

head('Project', 'Hatches', 'Causes', `Top ${TOP} cover`, 'Largest `nullable`', 'Predicted', 'Real', 'Errors left');
for (const entry of selectProjects(names.length ? names : ['rxjs6', 'zrender', 'vchart'], [])) {
  const project = openProject(entry);
  const { causes, assertions } = migrate(project, {}, 'causes.json');
  const covered = causes.slice(0, TOP).reduce((sum, { hatches }) => sum + hatches, 0);
  const { id, otherChoice: cost } = causes.find(({ decision }) => decision === 'nullable');
  const overruled = migrate(project, { nonNull: [id] }, 'overruled.json');
  row(
    project.npm,
    assertions.length,
    causes.length,
    `${Math.round((100 * covered) / assertions.length)}%`,
    `\`${id.split('#')[1]}\``,
    cost ? cost.assertions + cost.assertedNulls + cost.otherHatches : '',
    overruled.assertions.length - assertions.length,
    overruled.summary.errorsAfter,
  );
}
