// Prints the table of likely bugs in docs/reports.md, by the model-made labels in findings.json.
// Usage: findings.mjs [project…]
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { CLI, openProject, selectProjects } from './projects.mjs';
import { head, row } from './table.mjs';

const labels = JSON.parse(fs.readFileSync(path.join(import.meta.dirname, 'findings.json'), 'utf8'));
const names = process.argv.slice(2);

head('Project', 'Shown', 'Real', 'Held back', 'Real');
for (const entry of selectProjects(names.length ? names : Object.keys(labels), [])) {
  const project = openProject(entry);
  project.reset();
  const options = { cwd: project.root, encoding: 'utf8', maxBuffer: Infinity };
  const run = spawnSync('node', [CLI, './src', '--dry-run', '--reporter', 'json'], options);
  if (run.status > 1) throw new Error(run.stderr);
  const { findings } = JSON.parse(run.stdout);
  const labelOf = ({ file, line }) => labels[project.name]?.[`${file}:${line}`];
  for (const { file, line } of findings.filter((it) => !labelOf(it))) console.error(`No label: ${file}:${line}`);
  const counts = ['high', 'low'].flatMap((level) => {
    const own = findings.filter(({ confidence }) => confidence === level);
    return [own.length, own.filter((finding) => labelOf(finding)?.real).length];
  });
  row(project.npm, ...counts);
}
