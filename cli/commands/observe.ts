import type { Argv } from 'yargs';
import { StrictifyError } from '../../engine/base/refusal';
import type { Observation } from '../../engine/commands/observe';
import { EXIT } from '../exit-codes';
import { engineOptions } from '../options';
import { reportOptionsProblem } from '../reporters';
import { count, number, visible } from '../reporters/wording';
import { interruptibly } from '../run';

/** `command` is what follows `--`, as it was typed. */
export function observeCommand(parser: Argv, command: string[]): Argv {
  return parser.command(
    'observe',
    'Run the tests that follow --, and record where they meet a null',
    (options) =>
      options
        .usage('$0 observe [options] -- <command>')
        .option('project', engineOptions.project)
        .option('output', {
          type: 'string',
          requiresArg: true,
          defaultDescription: 'strictify.evidence.json',
          describe: 'The evidence file. One that exists is added to',
        })
        .example('$0 observe -- npm test', 'Gather evidence')
        .example('$0 ./src --evidence strictify.evidence.json', 'Migrate with it')
        .epilogue("The exit code is the command's, or 2 if it could not run or no probe fired."),
    async ({ project, output }) => {
      if (command.length === 0)
        throw new StrictifyError('observe needs a command after --. Write it like this: strictify observe -- npm test');
      const problem = reportOptionsProblem({ output }, process.cwd());
      if (problem) throw new StrictifyError(problem);
      // Loaded on demand, to keep `--help` quick.
      const { observe } = await import('../../engine/commands/observe.js');
      const seen = await interruptibly((signal) => observe({ cwd: process.cwd(), command, project, output, signal }));
      process.stderr.write(`\nstrictify: ${describe(seen)}\n`);
      process.exitCode = seen.exitCode || (seen.reach ? EXIT.clean : EXIT.couldNotRun);
    },
  );
}

function describe({ reach, exitCode, output, isMerged }: Observation): string {
  if (!reach) {
    const cause =
      exitCode === 0
        ? "The command ran none of the project's TypeScript. If it runs built files, have it build them too, as in " +
          '`strictify observe -- "tsc && node dist/test.js"`. Probes need Node 20.16 or newer, and do not work in a browser.'
        : `The command failed, with exit code ${exitCode}, before it ran any of the project's TypeScript. Mend that first.`;
    return `No probe fired, so nothing was written. ${cause}`;
  }
  const { withNulls, reached, neverReached } = reach;
  return [
    `nulls seen in ${number(withNulls)} of ${count(reached, 'declaration')} reached; ${number(neverReached)} never reached.`,
    `${isMerged ? 'Added to' : 'Wrote'} ${visible(output)}. Give it to the migration with --evidence.`,
  ].join('\n');
}
