import type { Argv } from 'yargs';
import { StrictifyError } from '../../engine/base/refusal';
import { EXIT } from '../exit-codes';
import { engineOptions, engineOptionsOf } from '../options';
import { deliver, reportOptions, reportOptionsProblem } from '../reporters';
import { runEngine } from '../run';

export function migrateCommand(parser: Argv): Argv {
  return parser.command(
    '$0 [paths..]',
    'Edit the code until it compiles with strictNullChecks, then turn the flag on',
    (command) =>
      command
        .positional('paths', {
          type: 'string',
          array: true,
          defaultDescription: 'the whole project',
          describe: 'The folders, files or globs to migrate',
        })
        .option('dry-run', { alias: 'dry', type: 'boolean', describe: 'Report what would change, and write nothing' })
        .options(engineOptions)
        .options(reportOptions)
        .example('$0 ./src', 'Migrate, and turn the flag on')
        .example('$0 ./src --dry-run', 'See what it would take')
        .example('$0 --diff > strict.patch', 'Get the edits as a patch')
        .example('$0 -p tsconfig.app.json', 'Choose the config')
        .epilogue('Exit codes: 0 clean, 1 errors remain, 2 could not run.'),
    async (args) => {
      const problem = reportOptionsProblem(args, process.cwd());
      if (problem) throw new StrictifyError(problem);
      // What follows `--` is a path too, however it looks.
      const paths = [...(args.paths ?? []), ...args._.map(String)];
      const migration = await runEngine({ ...engineOptionsOf(args), paths, dryRun: args.dryRun || args.diff });
      await deliver(migration, args);
      process.exitCode = migration.report.summary.errorsAfter === 0 ? EXIT.clean : EXIT.errorsRemain;
    },
  );
}
