import type { LoadedProject } from '../compiler/open';
import type { CompilerError } from '../model/types';
import type { ProgressRecord } from './record';

const NO_INITIALIZER = new Set([2564, 2565]);

/** A migration that began without `strictPropertyInitialization` goes on without it. */
export const propertyInitFor = (record: ProgressRecord, wanted = true): boolean =>
  wanted && record.propertyInit !== false;

/** A team's own record may say nothing of the second flag. The files in it are not held to that until the last step. */
export function isExcused({ code, file }: CompilerError, record: ProgressRecord, project: LoadedProject): boolean {
  const isSilent = record.propertyInit === undefined && !project.configured.strictNullChecks;
  return isSilent && NO_INITIALIZER.has(code) && record.covers(file);
}
