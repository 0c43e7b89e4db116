// The public API. Its types must not mention ts-morph or Node, which a caller may not have.
import { runMigration } from './commands/migrate';
import { validateOptions } from './commands/validate';
import type { MigrateOptions } from './model/options';
import type { Report } from './report/format';

export { StrictifyError } from './base/refusal';
export type { MigrateOptions, Report };

/**
 * Migrates a project to `strictNullChecks`, and resolves to what `--reporter json` prints. It prints nothing.
 * When it cannot run, it rejects with a `StrictifyError` and has changed nothing.
 */
export async function migrate(options: MigrateOptions = {}): Promise<Report> {
  validateOptions(options);
  return (await runMigration(options)).report;
}
