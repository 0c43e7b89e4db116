import type { Argv, InferredOptionTypes, Options } from 'yargs';
import { StrictifyError } from '../../engine/base/refusal';
import { EXIT } from '../exit-codes';
import { engineOptions, engineOptionsOf } from '../options';
import { deliver, isTextOnly, reportOptions, reportOptionsProblem } from '../reporters';
import { runEngine } from '../run';

const OPTIONS = {
  'dry-run': { alias: 'dry', type: 'boolean', describe: 'Report what would change, and write nothing' },
  ...engineOptions,
  format: { type: 'boolean', describe: "Format the changed files with the project's Prettier or Biome" },
  lint: { type: 'boolean', describe: "Run the project's ESLint, and report the new problems" },
  ...reportOptions,
} as const satisfies Record<string, Options>;

const EXIT_CODES = 'Exit codes: 0 clean, 1 errors remain, 2 could not run.';

type Arguments = InferredOptionTypes<typeof OPTIONS> & { paths?: string[]; tidy?: boolean };

const withPaths = (command: Argv, describe: string): Argv<Arguments> =>
  command
    .positional('paths', { type: 'string', array: true, defaultDescription: 'the whole project', describe })
    .options(OPTIONS);

/** `more` is what follows `--`, which is a path too, however it looks. */
async function run(args: Awaited<Argv<Arguments>['argv']>, more: unknown[], tidy?: boolean): Promise<void> {
  const problem = reportOptionsProblem(args, process.cwd());
  if (problem) throw new StrictifyError(problem);
  const { format, lint, dryRun, diff } = args;
  const paths = [...(args.paths ?? []), ...more.map(String)];
  const asked = { paths, tidy, format, lint, dryRun: dryRun || diff, skipsCount: isTextOnly(args) };
  const migration = await runEngine({ ...engineOptionsOf(args), ...asked });
  await deliver(migration, args);
  process.exitCode = migration.report.summary.errorsAfter === 0 ? EXIT.clean : EXIT.errorsRemain;
}

export function migrateCommand(parser: Argv): Argv {
  return parser.command(
    '$0 [paths..]',
    'Edit the code until it compiles with strictNullChecks, then turn the flag on',
    (command) =>
      withPaths(command, 'The folders, files or globs to migrate')
        .option('tidy', { type: 'boolean', describe: 'The same as `strictify tidy`, also where "tidy" is a path' })
        .example('$0 ./src', 'Migrate, and turn the flag on')
        .example('$0 ./src --dry-run', 'See what it would take')
        .example('$0 --diff > strict.patch', 'Get the edits as a patch')
        .example('$0 -p tsconfig.app.json', 'Choose the config')
        .epilogue(EXIT_CODES),
    (args) => run(args, args._, args.tidy),
  );
}

export function tidyCommand(parser: Argv): Argv {
  return parser.command(
    'tidy [paths..]',
    'With the flag on: replace suppressions by real fixes, and remove each needless !',
    (command) =>
      withPaths(command, 'The folders, files or globs to tidy')
        .example('$0 tidy', 'Clean up after another tool, or after a year of changes')
        .example('$0 tidy --guards', 'Turn the ! that the code has into checks')
        .epilogue(EXIT_CODES),
    (args) => run(args, args._.slice(1), true),
  );
}
