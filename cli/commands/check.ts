import type { Argv } from 'yargs';
import { StrictifyError } from '../../engine/base/refusal';
import { EXIT } from '../exit-codes';
import { readingOptions } from '../options';
import { deliver, reportOptions, reportOptionsProblem } from '../reporters';

export function checkCommand(parser: Argv): Argv {
  return parser.command(
    'check [paths..]',
    'Fail if a migrated file has a strict error',
    (command) =>
      command
        .positional('paths', {
          type: 'string',
          array: true,
          defaultDescription: 'all',
          describe: 'Check only the migrated files under these paths',
        })
        .options(readingOptions)
        .options({ reporter: reportOptions.reporter, output: reportOptions.output })
        .example('$0 check', 'Gate a pull request')
        .example('$0 check --output strict.sarif', 'Write the errors for code scanning too')
        .epilogue('Exit codes: 0 clean, 1 a migrated file has an error, 2 could not run or checked no file.'),
    async (args) => {
      const problem = reportOptionsProblem(args, process.cwd());
      if (problem) throw new StrictifyError(problem);
      const paths = [...(args.paths ?? []), ...args._.slice(1).map(String)];
      // Loaded on demand, to keep `--help` quick.
      const { check } = await import('../../engine/commands/check.js');
      const { cwd, report } = await check({ cwd: process.cwd(), paths, project: args.project, force: args.force });
      await deliver({ cwd, report, changes: [] }, args);
      process.exitCode = report.summary.errorsAfter === 0 ? EXIT.clean : EXIT.errorsRemain;
    },
  );
}
