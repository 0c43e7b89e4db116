import { spawn } from 'node:child_process';
import os from 'node:os';
import path from 'node:path';
import { StrictifyError } from '../base/refusal';
import { foldersUpFrom, isInside } from '../project/paths';
import type { Mirror } from '../project/mirror';

/** Runs the user's command in the copy, on this terminal, and gives its exit code as a shell would. */
export function runInMirror(command: string[], cwd: string, mirror: Mirror, signal?: AbortSignal): Promise<number> {
  const moved = (text: string): string =>
    path.isAbsolute(text) && isInside(mirror.tree, text) ? mirror.pathOf(text) : text;
  const movedList = (list = ''): string => list.split(path.delimiter).map(moved).join(path.delimiter);
  const env = Object.fromEntries(Object.entries(process.env).map(([name, value]) => [name, movedList(value)]));
  const pathName = Object.keys(env).find((name) => name.toUpperCase() === 'PATH') ?? 'PATH';
  const bins = foldersUpFrom(cwd).map((folder) => mirror.pathOf(path.join(folder, 'node_modules/.bin')));
  env[pathName] = [...bins, env[pathName]].join(path.delimiter);
  env.PWD = mirror.pathOf(cwd);
  const [program, ...args] = command.map(moved);
  // One quoted argument is a line for the shell, such as "tsc && node dist/test.js".
  const shell = (args.length === 0 && /\s/.test(program)) || process.platform === 'win32';
  return new Promise((resolve, reject) => {
    const child = spawn(program, args, { cwd: env.PWD, env, stdio: 'inherit', shell });
    signal?.addEventListener('abort', () => child.kill((signal.reason as { signal?: NodeJS.Signals }).signal));
    child.on('error', ({ code }: NodeJS.ErrnoException) => {
      const cause = code === 'ENOENT' ? 'there is no such command' : code;
      reject(
        new StrictifyError(
          `Cannot run ${command[0]}: ${cause}. Give the command that runs your tests, as in \`strictify observe -- npm test\`.`,
        ),
      );
    });
    child.on('exit', (code, killedBy) => resolve(code ?? 128 + os.constants.signals[killedBy!]));
  });
}
