// Prints the figures in docs/tidy.md and docs/team-tools.md.
import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { measureSuccess, measureTsc } from './measure.mjs';
import { CLI, openProject, selectProjects } from './projects.mjs';
import { score } from './score.mjs';
import { head, row } from './table.mjs';

const PRETTIER = path.join(import.meta.dirname, '../node_modules/prettier');
const open = (name) => openProject(selectProjects([name])[0]);
const strictify = ({ root }, ...args) => JSON.parse(measureSuccess(root, CLI, ...args, '--reporter', 'json').stdout);

/** Turns the flags on, and puts a `@ts-expect-error` above each line that they bring an error to. */
function bury(project) {
  const linesInError = () => new Set(measureTsc(project).stdout.match(/^src\/.*?\(\d+(?=,\d+\): error)/gm));
  project.reset();
  const known = linesInError();
  const compilerOptions = { ...project.options, strictNullChecks: true, strictPropertyInitialization: true };
  fs.writeFileSync(path.join(project.root, 'tsconfig.json'), JSON.stringify({ compilerOptions, include: ['src'] }));
  const buried = [...linesInError()].filter((it) => !known.has(it));
  for (const [name, text] of Object.entries(project.loose)) {
    const lines = text.split('\n').map((line, index) => {
      const comment = `${/^[ \t]*/.exec(line)[0]}// @ts-expect-error\n`;
      return buried.includes(`${name}(${index + 1}`) ? comment + line : line;
    });
    fs.writeFileSync(path.join(project.root, name), lines.join('\n'));
  }
  return buried.length;
}

function printTidy(project) {
  project.reset();
  strictify(project);
  const direct = score(project, project.read());
  const buried = bury(project);
  const { summary } = strictify(project, 'tidy');
  const { errorsAfter, hatches, suppressions } = score(project, project.read());
  head(
    'Project',
    'Suppressed lines',
    'Left after `tidy`',
    'Errors',
    'Files changed',
    'Same JavaScript',
    'Hatches',
    'By a migration',
  );
  row(
    project.npm,
    buried,
    suppressions,
    errorsAfter,
    summary.filesChanged,
    summary.filesWithSameJavaScript,
    hatches,
    direct.hatches,
  );
}

function printFormat(project) {
  const { root } = project;
  const prettier = (...args) => [
    process.execPath,
    [path.join(PRETTIER, 'bin/prettier.cjs'), ...args, 'src', 'tsconfig.json'],
  ];
  const failing = () =>
    spawnSync(...prettier('--list-different'), { cwd: root, encoding: 'utf8' }).stdout.split('\n').length - 1;
  const link = path.join(root, 'node_modules/prettier');
  fs.rmSync(link, { force: true });
  fs.symlinkSync(PRETTIER, link);
  const [without, withFlag] = [[], ['--format']].map((flags) => {
    project.reset();
    do execFileSync(...prettier('--write'), { cwd: root });
    while (failing() > 0);
    const { summary } = strictify(project, ...flags);
    return { changed: summary.filesChanged, failing: failing(), errors: score(project, project.read()).errorsAfter };
  });
  fs.rmSync(link);
  console.log();
  head('Project', 'Files changed', 'Fail `prettier --check`', 'With `--format`', 'Errors');
  row(project.npm, withFlag.changed, without.failing, withFlag.failing, withFlag.errors);
}

printTidy(open('zrender'));
printFormat(open('blueprint'));
