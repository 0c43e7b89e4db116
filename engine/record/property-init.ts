import type { LoadedProject } from '../compiler/open';
import { PROPERTY_INIT_CODES } from '../language/codes';
import type { CompilerError } from '../model/types';
import type { ProgressRecord } from './record';

/** A migration that began without `strictPropertyInitialization` goes on without it. */
export const propertyInitFor = (record: ProgressRecord, wanted = true): boolean =>
  wanted && record.propertyInit !== false;

/** A team's own record may say nothing of the second flag. The files in it are not held to that until the last step. */
export function isExcused({ code, file }: CompilerError, record: ProgressRecord, project: LoadedProject): boolean {
  const isSilent = record.propertyInit === undefined && !project.configured.strictNullChecks;
  return isSilent && PROPERTY_INIT_CODES.includes(code) && record.covers(file);
}
