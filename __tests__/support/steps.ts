import { parse } from 'jsonc-parser';
import type { Plan } from '../../dist/engine/commands/plan-format.js';
import type { Sandbox } from './sandbox';

export const RECORD = 'tsconfig.strictNullChecks.json';

export const planOf = (project: Sandbox, ...args: string[]): Plan =>
  JSON.parse(project.strictify('plan', '--reporter', 'json', ...args).stdout);

export const jsonOf = (project: Sandbox, file: string): Record<string, never> =>
  parse(project.read(file), [], { allowTrailingComma: true });

/** Runs a step that has to succeed, and gives the files that it wrote. */
export function step(project: Sandbox, ...args: string[]): string[] {
  const { status, files, remaining } = project.report(...args);
  if (status !== 0) throw new Error(`The step left errors: ${JSON.stringify(remaining)}`);
  return files.map(({ file }) => file);
}
