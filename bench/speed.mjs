// Runs tsc and strictify in turn, and prints the tables in docs/speed.md.
// Usage: speed.mjs [--runs 3] [--scale] [--frameworks] [--typestat] [project…]
import os from 'node:os';
import path from 'node:path';
import { isDeepStrictEqual, parseArgs } from 'node:util';
import { measure, measureSuccess, measureTsc, medians } from './measure.mjs';
import { CLI, HOME, openProject, selectProjects } from './projects.mjs';
import { geometricMean, head, row } from './table.mjs';
import { measureTypeStat, TYPESTAT_VERSION } from './typestat.mjs';

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    runs: { type: 'string', default: '3' },
    scale: { type: 'boolean' },
    frameworks: { type: 'boolean' },
    typestat: { type: 'boolean' },
  },
});
const runs = Number(flags.runs);
if (!Number.isInteger(runs) || runs < 1) {
  console.error(`--runs takes a whole number above 0, not "${flags.runs}".`);
  process.exit(2);
}

const STAGES = ['open', 'load', 'diagnose', 'trace', 'decide', 'rewrite', 'check', 'prune', 'verify', 'prove'];
const COPIES = 10;
/** No other directory imports it. */
const LEAF = 'svg-legacy';
const times = (ratio) => `${ratio.toFixed(1)}×`;
const seconds = (ms) => `${(ms / 1000).toFixed(1)} s`;

/** A run against its base: the time, the time if its CPU time were spread evenly over the cores, and the memory. */
const COSTS = ['Time', 'No core idle', 'Memory'];
const costsOf = ({ time, cpu, memory }, base) => [
  time / base.time,
  cpu / os.availableParallelism() / base.time,
  memory / base.memory,
];

const strictify = (project, ...args) => measureSuccess(project.root, CLI, ...args);
const looseTsc = (project, files) => (project.reset(files), measureTsc(project));
const runOnSource = (project) => strictify(project, `./${project.folder}`);
const migration = (project, files) => (project.reset(files), runOnSource(project));
const open = (name) => openProject(selectProjects([name])[0]);

function printRatios(projects) {
  head('Project', '`tsc`', 'Migration', ...COSTS, 'Nothing to do', '`check`');
  const ratios = projects.map((project) => {
    const [before, full, after, idle, check] = medians(runs, [
      () => looseTsc(project),
      () => migration(project),
      () => measureTsc(project),
      () => runOnSource(project),
      () => strictify(project, 'check'),
    ]);
    const own = [...costsOf(full, before), idle.time / after.time, check.time / after.time];
    row(project.name, seconds(before.time), seconds(full.time), ...own.map(times));
    return own;
  });
  const means = ratios[0].map((_, i) => `${geometricMean(ratios.map((own) => own[i])).toFixed(2)}×`);
  row('Geometric mean', '', '', ...means);
}

function printStages(projects) {
  console.log('\nSeconds by stage, from one run:\n');
  head('Project', ...STAGES);
  for (const project of projects) {
    project.reset();
    const timings = JSON.parse(measureSuccess(project.root, path.join(import.meta.dirname, 'stages.mjs')).stdout);
    row(project.name, ...STAGES.map((stage) => ((timings[stage] ?? 0) / 1000).toFixed(1)));
  }
}

function printHelp() {
  const [node, help] = medians(runs, [
    () => measureSuccess(HOME, '-e', '0'),
    () => measureSuccess(HOME, CLI, '--help'),
  ]);
  console.log(`\n\`strictify --help\` takes ${times(help.time / node.time)} the time of \`node -e 0\`.`);
}

function printScale(project) {
  // Global declarations can stand only once.
  const copy = (n) =>
    Object.entries(project.loose).map(([name, text]) => [
      name.endsWith('.d.ts') ? name : name.replace('src', `src/copy${n}`),
      text,
    ]);
  const copies = Object.fromEntries(Array.from({ length: COPIES }, (_, n) => copy(n)).flat());
  const leaf = (...flags) => (project.reset(copies), strictify(project, `src/copy0/${LEAF}`, ...flags));
  const [base, whole, step, counted] = medians(runs, [
    () => looseTsc(project, copies),
    () => migration(project, copies),
    () => leaf(),
    () => leaf('--reporter', 'json'),
  ]);
  console.log();
  head(`${COPIES} copies of ${project.name}`, '`tsc`', 'strictify', ...COSTS);
  for (const [name, run] of [
    ['A migration', whole],
    [`A step on one copy's \`${LEAF}\``, step],
    ['The same with `--reporter json`', counted],
  ])
    row(name, seconds(base.time), seconds(run.time), ...costsOf(run, base).map(times));
}

function printFrameworks(projects) {
  console.log();
  head('Project', 'Checker', 'Its time', 'Migration', ...COSTS);
  for (const project of projects) {
    const [checker, ...args] = project.checker;
    const [base, run] = medians(runs, [
      () => (project.reset(), measure(project.root, `node_modules/.bin/${checker}`, ...args)),
      () => migration(project),
    ]);
    row(project.name, `\`${checker}\``, seconds(base.time), seconds(run.time), ...costsOf(run, base).map(times));
  }
}

function printTypeStat(project) {
  const [base] = medians(runs, [() => looseTsc(project)]);
  const errorsUnder = (...options) => measureTsc(project, ...options).stdout.match(/^\S.*error TS\d+/gm)?.length ?? 0;
  const looseErrors = errorsUnder();
  const strictErrors = () => errorsUnder('--strictNullChecks') - looseErrors;
  console.log(`\nOne run each on ${project.name}, to which \`--strictNullChecks\` adds ${strictErrors()} errors:\n`);
  head('Tool', 'Migration', 'Time', 'Memory', 'Errors left');
  for (const [tool, run] of [
    ['strictify', migration],
    [`TypeStat ${TYPESTAT_VERSION}`, measureTypeStat],
  ]) {
    project.reset();
    const { time, memory } = run(project);
    if (isDeepStrictEqual(project.read(), project.loose)) throw new Error(`${tool} changed no file.`);
    row(tool, seconds(time), times(time / base.time), times(memory / base.memory), strictErrors());
  }
}

const cores = os.cpus();
console.log(`${cores.length} cores (${cores[0].model}), Node ${process.versions.node}, medians of ${runs} runs.\n`);
const projects = selectProjects(positionals, ['main']).map(openProject);
printRatios(projects);
printStages(projects);
printHelp();
if (flags.scale) printScale(open('zrender'));
if (flags.frameworks) printFrameworks(selectProjects([], ['framework']).map(openProject));
if (flags.typestat) printTypeStat(open('rxjs6'));
