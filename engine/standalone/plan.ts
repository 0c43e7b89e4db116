import { createHash } from 'node:crypto';
import type { Edit } from '../../transforms/fix';
import type { MigrateOptions } from '../options';

export type PlanRequest = Pick<MigrateOptions, 'only' | 'guards' | 'helper' | 'nullish' | 'force'> & {
  cwd: string;
  project: string;
};

export interface PlannedSource {
  /** The digest of the text that was read. */
  before: string;
  /** The digest of the text with the edits. */
  after?: string;
  edits?: Edit[];
  needsHelper?: boolean;
}

/** What one transform does to a whole project, as plain data that workers can share. */
export interface TransformPlan {
  /** Every source file and the config, by real path. */
  sources: Record<string, PlannedSource | undefined>;
  helper?: { file: string; text: string };
}

/** Of the UTF-16 units, which keep a stray byte apart from the character that replaces it. */
export const digest = (text: string): string => createHash('sha256').update(text, 'utf16le').digest('hex');
