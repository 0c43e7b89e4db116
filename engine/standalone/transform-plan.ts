import { createHash } from 'node:crypto';
import path from 'node:path';
import { runMigration } from '../commands/migrate';
import type { MigrateOptions } from '../model/options';
import { decode } from '../project/encoding';
import { realPath } from '../project/paths';

export interface PlannedFile {
  /** The digest of the text that was read. */
  before: string;
  /** The new text, if there is one. */
  after?: string;
}

/** What one transform does to a whole project, as plain data that workers can share. */
export interface TransformPlan {
  /** Every file that was read, by real path. */
  files: Record<string, PlannedFile | undefined>;
  /** The helpers that guards import and that are not there yet. A monorepo has one for each project. */
  helpers: { file: string; text: string }[];
}

/** Of the UTF-16 units, which keep a stray byte apart from the character that replaces it. */
export const digest = (text: string): string => createHash('sha256').update(text, 'utf16le').digest('hex');

/** The edits to source files that `strictify --only <transform>` would make. */
export async function makePlan(options: MigrateOptions): Promise<TransformPlan> {
  const { inputs, changes } = await runMigration({ ...options, dryRun: true });
  const plan: TransformPlan = { files: {}, helpers: [] };
  for (const [file, text] of inputs) if (text !== undefined) plan.files[realPath(file)] = { before: digest(text) };
  for (const { file, before, after } of changes) {
    if (!after || path.extname(file) === '.json') continue;
    if (before) plan.files[realPath(file)] = { before: digest(decode(before)), after: decode(after) };
    else plan.helpers.push({ file, text: decode(after) });
  }
  return plan;
}
