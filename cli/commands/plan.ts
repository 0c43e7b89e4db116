import type { Argv } from 'yargs';
import { StrictifyError } from '../../engine/base/refusal';
import { engineOptions, readingOptions } from '../options';
import { showProgress } from '../progress';
import { print } from '../reporters';
import { colorsFor } from '../reporters/colors';
import { printableJson } from '../reporters/json';
import { renderPlan } from '../reporters/plan';

export function planCommand(parser: Argv): Argv {
  return parser.command(
    'plan [paths..]',
    'List the directories that are left, in the order to migrate them',
    (command) =>
      command
        .positional('paths', {
          type: 'string',
          array: true,
          defaultDescription: 'the whole project',
          describe: 'Plan only the files under these paths',
        })
        .options({ ...readingOptions, 'property-init': engineOptions['property-init'] })
        .option('max-errors', {
          type: 'number',
          default: 100,
          requiresArg: true,
          describe: 'The most errors in a step, unless one file has more',
        })
        .option('reporter', {
          choices: ['text', 'json'],
          default: 'text',
          requiresArg: true,
          describe: 'The format of the plan',
        })
        .example('$0 plan', 'See where to start, and how much is done'),
    async ({ project, force, propertyInit, reporter, maxErrors, ...args }) => {
      if (!Number.isInteger(maxErrors) || maxErrors < 1)
        throw new StrictifyError('--max-errors takes a whole number above 0, such as --max-errors 50.');
      const paths = [...(args.paths ?? []), ...args._.slice(1).map(String)];
      // Loaded on demand, to keep `--help` quick.
      const engine = await import('../../engine/commands/plan.js');
      const progress = showProgress(process.stderr);
      progress.update({ stage: 'diagnose' });
      const plan = await engine
        .plan({ cwd: process.cwd(), paths, project, force, propertyInit, maxErrors })
        .finally(progress.clear);
      await print(reporter === 'json' ? `${printableJson(plan, 2)}\n` : renderPlan(plan, colorsFor(process.stdout)));
    },
  );
}
