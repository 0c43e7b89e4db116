// Runs tsc and strictify in turn, and prints the tables in docs/speed.md.
// Usage: speed.mjs [--runs 3] [--scale] [project…]
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { CLI, HOME, openProject, selectProjects } from './projects.mjs';
import { geometricMean, head, median, row } from './table.mjs';

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: { runs: { type: 'string', default: '3' }, scale: { type: 'boolean' } },
});
const STAGES = ['open', 'load', 'diagnose', 'trace', 'decide', 'rewrite', 'check', 'prune', 'verify'];
const COPIES = 10;
const times = (ratio) => `${ratio.toFixed(1)}×`;
const seconds = (ms) => `${(ms / 1000).toFixed(1)} s`;

function measure(cwd, ...args) {
  const env = { ...process.env, PEAK_FILE: path.join(HOME, 'peak') };
  const start = performance.now();
  const run = spawnSync('node', ['-r', path.join(import.meta.dirname, 'peak.cjs'), ...args], {
    cwd,
    env,
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  const time = performance.now() - start;
  // tsc exits with 2 for the errors that a project has already.
  if (run.status !== 0 && args[0] === CLI) throw new Error(`strictify failed in ${cwd}:\n${run.stderr}${run.stdout}`);
  return { time, memory: Number(fs.readFileSync(env.PEAK_FILE, 'utf8')), output: run.stdout };
}

/** Interleaves the commands, so that a change in the machine's load falls on all of them alike. */
function medians(commands) {
  const rounds = Array.from({ length: Number(flags.runs) }, () => commands.map((command) => command()));
  return commands.map((_, i) => ({
    time: median(rounds.map((r) => r[i].time)),
    memory: median(rounds.map((r) => r[i].memory)),
  }));
}

const tsc = (project) => () => (project.reset(), measure(project.root, 'node_modules/typescript/bin/tsc', '--noEmit'));
const migration = (project, files) => () => (project.reset(files), measure(project.root, CLI, './src'));

console.log(
  `${os.cpus().length} cores (${os.cpus()[0].model}), Node ${process.versions.node}, medians of ${flags.runs} runs.\n`,
);
const projects = selectProjects(positionals, ['main']).map(openProject);
head('Project', '`tsc`', 'Migration', 'Time', 'Memory', 'Nothing to do', '`check`');
const ratios = projects.map((project) => {
  const afterwards =
    (...args) =>
    () =>
      measure(project.root, CLI, ...args);
  const [base, full, idle, check] = medians([
    tsc(project),
    migration(project),
    afterwards('./src'),
    afterwards('check'),
  ]);
  const own = [full.time / base.time, full.memory / base.memory, idle.time / base.time, check.time / base.time];
  row(project.name, seconds(base.time), seconds(full.time), ...own.map(times));
  return own;
});
row('Geometric mean', '', '', ...ratios[0].map((_, i) => times(geometricMean(ratios.map((own) => own[i])))));

console.log('\nSeconds by stage, from one run:\n');
head('Project', ...STAGES);
for (const project of projects) {
  project.reset();
  const timings = JSON.parse(measure(project.root, path.join(import.meta.dirname, 'stages.mjs')).output);
  row(project.name, ...STAGES.map((stage) => ((timings[stage] ?? 0) / 1000).toFixed(1)));
}

const [node, help] = medians([() => measure(HOME, '-e', '0'), () => measure(HOME, CLI, '--help')]);
console.log(`\n\`strictify --help\` takes ${times(help.time / node.time)} the time of \`node -e 0\`.`);

if (flags.scale) {
  const [project] = selectProjects(['zrender']).map(openProject);
  // Global declarations can stand only once.
  const copy = (n) =>
    Object.entries(project.loose).map(([name, text]) => [
      name.endsWith('.d.ts') ? name : name.replace('src', `src/copy${n}`),
      text,
    ]);
  const copies = Object.fromEntries(Array.from({ length: COPIES }, (_, n) => copy(n)).flat());
  const [one, many] = [migration(project)(), migration(project, copies)()];
  console.log(
    `${COPIES} copies of zrender take ${times(many.time / one.time)} the time of one (${seconds(many.time)}, one run).`,
  );
}
