import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, onTestFinished } from 'vitest';
import type { Report } from '../../dist/engine/index.js';
import { IS_COLD, runWarmCommand, runWarmTsc } from './warm';

export const CHECKOUT = fileURLToPath(new URL('../..', import.meta.url));
export const CLI = path.join(CHECKOUT, 'dist/cli/main.js');

/** A module with one strict error, and what strictify makes of it. */
export const LOOSE = 'export const name: string = null;\n';
export const MIGRATED = 'export const name: string | null = null;\n';

export type Files = Record<string, string | Buffer>;

export interface Outcome {
  status: number | null;
  signal: string | null;
  stdout: string;
  stderr: string;
}

/** The smallest lib keeps each run short. */
export const SETTINGS = {
  target: 'es2020',
  module: 'node16',
  lib: ['es5'],
  types: [],
  skipLibCheck: true,
  strict: false,
};

export const config = (settings: object = {}, rest: object = {}): string =>
  `${JSON.stringify({ compilerOptions: { ...SETTINGS, ...settings }, include: ['src'], ...rest }, null, 2)}\n`;

export function temporaryFolder(): string {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'strictify-test-')));
  onTestFinished(() => fs.rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function run(command: string, args: string[], cwd: string, env: NodeJS.ProcessEnv = {}): Outcome {
  const options = { cwd, env: { ...process.env, ...env }, encoding: 'utf8', maxBuffer: Infinity } as const;
  const { status, signal, stdout, stderr } = spawnSync(command, args, options);
  return { status, signal, stdout, stderr };
}

/** The tests of the command itself, and those of its stack and heap, give it a process. Others share warm threads. */
const needsProcess = (): boolean =>
  IS_COLD || /__tests__[\\/](cli[\\/]|compiler[\\/]limits)/.test(expect.getState().testPath ?? '');

/** A project in a temporary folder, which goes when the test ends. It has a tsconfig.json and a compiler. */
export class Sandbox {
  readonly root: string;

  constructor(files: Files, { folder = 'project', compiler = path.join(CHECKOUT, 'node_modules/typescript') } = {}) {
    this.root = path.join(temporaryFolder(), folder);
    this.write({ 'tsconfig.json': config(), ...files });
    if (compiler) this.link('node_modules/typescript', compiler);
  }

  path(file: string): string {
    return path.join(this.root, file);
  }

  write(files: Files): this {
    for (const [file, content] of Object.entries(files)) {
      fs.mkdirSync(path.dirname(this.path(file)), { recursive: true });
      fs.writeFileSync(this.path(file), content);
    }
    return this;
  }

  link(file: string, target: string): void {
    fs.mkdirSync(path.dirname(this.path(file)), { recursive: true });
    fs.symlinkSync(target, this.path(file));
  }

  read(file: string): string {
    return fs.readFileSync(this.path(file), 'utf8');
  }

  /** Every file's bytes, one character each. Links are not followed. */
  snapshot(folder = '.'): Record<string, string> {
    const entries = fs.readdirSync(this.path(folder), { withFileTypes: true }).flatMap((entry) => {
      const file = path.posix.join(folder, entry.name);
      if (entry.isDirectory()) return Object.entries(this.snapshot(file));
      return entry.isFile() ? [[file, fs.readFileSync(this.path(file), 'latin1')]] : [];
    });
    return Object.fromEntries(entries);
  }

  git(...args: string[]): string {
    const identity = ['-c', 'user.name=test', '-c', 'user.email=test@example.com', '-c', 'commit.gpgsign=false'];
    return execFileSync('git', [...identity, ...args], { cwd: this.root, encoding: 'utf8', stdio: 'pipe' });
  }

  commit(): this {
    this.git('init');
    this.git('add', '.');
    this.git('commit', '-m', 'Before');
    return this;
  }

  strictify(...args: string[]): Outcome {
    return needsProcess() ? run(process.execPath, [CLI, ...args], this.root) : runWarmCommand(CLI, args, this.root);
  }

  /** Runs the command with a script loaded first, which can make the system misbehave at a chosen moment. */
  strictifyWith(script: string, ...args: string[]): Outcome {
    const preload = path.join(this.root, '../preload.cjs');
    fs.writeFileSync(preload, script);
    const NODE_OPTIONS = `${process.env.NODE_OPTIONS ?? ''} --require ${JSON.stringify(preload)}`;
    return run(process.execPath, [CLI, ...args], this.root, { NODE_OPTIONS });
  }

  report(...args: string[]): Report & { status: number | null } {
    const { status, stdout, stderr } = this.strictify(...args, '--reporter', 'json');
    if (status !== 0 && status !== 1) throw new Error(`strictify exited with ${status}: ${stderr}`);
    return { ...JSON.parse(stdout), status };
  }

  /** What the project's own compiler prints, which is nothing when it passes. */
  tsc(...args: string[]): string {
    const printed = IS_COLD ? undefined : runWarmTsc(this.path('node_modules/typescript'), args, this.root);
    if (printed !== undefined) return printed;
    const { stdout, stderr } = run(process.execPath, ['node_modules/typescript/bin/tsc', ...args], this.root);
    return stdout + stderr;
  }

  strictErrors(): string {
    return this.tsc('--noEmit', '--strictNullChecks', '--strictPropertyInitialization');
  }
}

export const warningsOf = (report: Report): string => report.warnings.map(({ message }) => message).join('\n');
