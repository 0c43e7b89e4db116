// Migrates real projects and prints the table in docs/results.md. Usage: quality.mjs [project…]
import { spawnSync } from 'node:child_process';
import { CLI, openProject, selectProjects } from './projects.mjs';
import { score } from './score.mjs';
import { geometricMean, head, row } from './table.mjs';

const fixed = (value) => value?.toFixed(2) ?? '';
const scored = [];

head(
  'Project',
  'Errors',
  'Left',
  '`x!`',
  '`x!: T`',
  'Casts',
  '`any`',
  'Suppressed',
  'Lies',
  '÷ baseline',
  'Precision',
  'Recall',
);
for (const entry of selectProjects(process.argv.slice(2), ['main', 'application', 'extra'])) {
  if (entry.checker?.[0] === 'vue-tsc') {
    console.error(`${entry.name} is left out: the score cannot read .vue files.`);
    continue;
  }
  const project = openProject(entry);
  project.reset();
  const run = spawnSync('node', [CLI, './src'], { cwd: project.root, encoding: 'utf8' });
  if (run.status > 1) throw new Error(run.stderr);
  const s = score(project, project.read());
  const ratio = project.baseline && s.hatches / project.baseline;
  row(
    project.npm,
    s.errorsBefore,
    s.errorsAfter,
    s.assertions,
    s.definite,
    s.casts,
    s.anys,
    s.suppressions,
    s.lies,
    fixed(ratio),
    fixed(s.precision),
    fixed(s.recall),
  );
  if (ratio) scored.push({ ...s, ratio });
}

if (scored.length) {
  const total = (pick) => scored.reduce((sum, s) => sum + pick(s), 0);
  const share = (pick) => `${((100 * total(pick)) / total((s) => s.errorsBefore)).toFixed(1)}%`;
  console.log(
    `\nOver the projects with a baseline: ${geometricMean(scored.map(({ ratio }) => ratio)).toFixed(2)} of its hatches (geometric mean).`,
  );
  console.log(
    `Of the errors, lies are ${share((s) => s.lies)}, and suppressions and \`any\` ${share((s) => s.suppressions + s.anys)}.`,
  );
}
