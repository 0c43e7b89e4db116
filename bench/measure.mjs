// Times a Node program, and reads its peak memory and CPU time.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { HOME } from './projects.mjs';
import { median } from './table.mjs';

/** Milliseconds and kilobytes, with the exit code and what was printed. */
export function measure(cwd, ...args) {
  const env = { ...process.env, USAGE_FILE: path.join(HOME, 'usage.json') };
  fs.rmSync(env.USAGE_FILE, { force: true });
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync('node', ['-r', path.join(import.meta.dirname, 'usage.cjs'), ...args], {
    cwd,
    env,
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  const time = performance.now() - start;
  if (!fs.existsSync(env.USAGE_FILE)) throw new Error(`${args[0]} crashed in ${cwd}:\n${stderr}`);
  return { time, ...JSON.parse(fs.readFileSync(env.USAGE_FILE, 'utf8')), status, stdout, stderr };
}

/** The time of a run that failed says nothing. */
export function measureSuccess(cwd, ...args) {
  const run = measure(cwd, ...args);
  if (run.status !== 0) throw new Error(`${args[0]} failed in ${cwd}:\n${run.stderr}${run.stdout}`);
  return run;
}

/** It exits with 2 for the errors that a project has already. */
export const measureTsc = ({ root }, ...flags) =>
  measure(root, 'node_modules/typescript/bin/tsc', '--noEmit', ...flags);

/** Interleaves the commands, so that a change in the machine's load falls on all of them alike. */
export function medians(runs, commands) {
  const rounds = Array.from({ length: runs }, () => commands.map((command) => command()));
  return commands.map((_, i) => ({
    time: median(rounds.map((round) => round[i].time)),
    cpu: median(rounds.map((round) => round[i].cpu)),
    memory: median(rounds.map((round) => round[i].memory)),
  }));
}
