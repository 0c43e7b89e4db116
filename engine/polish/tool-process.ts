// A tool's config is the project's own code. In a process of its own it can neither print into a report nor end the run.
import { fork } from 'node:child_process';
import path from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { StrictifyError } from '../base/refusal';
import type { InstalledTool } from './tools';

type Reply<Answer> = { answer: Answer } | { failure: string };

const SHOWN_LINES = 6;

/** Sends one request to a script that calls `answerOnce`. */
export function askTool<Answer>(
  script: string,
  tool: InstalledTool,
  request: object,
  cwd = tool.folder,
): Promise<Answer> {
  const child = fork(path.join(__dirname, script), { cwd, execArgv: [], stdio: ['ignore', 'ignore', 'pipe', 'ipc'] });
  let printed = '';
  let reply: Reply<Answer> | undefined;
  child.stderr!.on('data', (chunk: Buffer) => (printed += chunk.toString()));
  child.on('message', (message: Reply<Answer>) => (reply = message));
  child.send({ ...request, tool }, () => {});
  return new Promise((resolve, reject) => {
    child.on('error', reject);
    child.on('close', (status) => {
      if (reply && 'answer' in reply) return resolve(reply.answer);
      const cause = (reply?.failure ?? printed).replaceAll(cwd, tool.folder) || `It ended with exit code ${status}.`;
      const lines = stripVTControlCharacters(cause)
        .split('\n')
        .filter((line) => line.trim() && !/^\s+at /.test(line));
      const flag = tool.name === 'ESLint' ? '--lint' : '--format';
      const quoted = lines
        .slice(0, SHOWN_LINES)
        .map((line) => `\n  ${line}`)
        .join('');
      reject(
        new StrictifyError(
          `${tool.name} failed in ${tool.folder}:${quoted}\nMend its config, or leave ${flag} out. Nothing was changed.`,
        ),
      );
    });
  });
}

/** The other side of `askTool`. */
export function answerOnce<Request>(work: (request: Request & { tool: InstalledTool }) => Promise<unknown>): void {
  const reply = (message: Reply<unknown>): boolean => process.send!(message, () => process.exit());
  process.on('disconnect', () => process.exit());
  process.once('message', (request: Request & { tool: InstalledTool }) => {
    work(request).then(
      (answer) => reply({ answer }),
      (error: unknown) => reply({ failure: error instanceof Error ? error.message : String(error) }),
    );
  });
}
