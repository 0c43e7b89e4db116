import fs from 'node:fs';
import path from 'node:path';
import type { Argv } from 'yargs';
import { StrictifyError } from '../../engine/base/refusal';
import { findConfig } from '../../engine/project/find-config';
import { realPath } from '../../engine/project/paths';
import type { Report } from '../../engine/report';
import { engineOptions, engineOptionsOf, type EngineArguments } from '../options';
import { print } from '../reporters';
import { colorsFor } from '../reporters/colors';
import { explainLine } from '../reporters/explanation';
import { runEngine } from '../run';

export function whyCommand(parser: Argv): Argv {
  return parser.command(
    'why [location]',
    'Explain the edit planned at <file>:<line>',
    (command) =>
      command
        .positional('location', { type: 'string', describe: '<file>:<line>, in the text before the migration' })
        .option('from', {
          type: 'string',
          requiresArg: true,
          describe: 'Answer from this saved JSON report, which also works after the migration',
        })
        .options(engineOptions)
        .example('$0 why src/cart.ts:42', 'Plan the migration, and explain that line')
        .example('$0 why src/cart.ts:42 --from report.json', 'Answer at once'),
    async (args) => {
      const { file, line } = parseLocation(args.location);
      const report = args.from === undefined ? await planAround(file, args) : readReport(args.from);
      const target = realPath(path.resolve(file));
      const isTarget = (name: string): boolean =>
        path.basename(name) === path.basename(target) && realPath(path.resolve(name)) === target;
      const isFresh = args.from === undefined;
      await print(explainLine(report, { file, line, isTarget, isFresh }, colorsFor(process.stdout)));
    },
  );
}

/** A column is allowed, so that a position can be pasted from the report. */
function parseLocation(location = ''): { file: string; line: number } {
  const match = /^(.+?):([1-9]\d*)(?::\d+)?$/s.exec(location);
  if (match) return { file: match[1], line: Number(match[2]) };
  const cause = location ? `${location} is not a file and a line.` : 'why needs a file and a line.';
  throw new StrictifyError(`${cause} Write it like this: strictify why src/cart.ts:42`);
}

/** The whole project is planned, since what happens on one line depends on all of it. */
async function planAround(file: string, args: EngineArguments): Promise<Report> {
  if (!fs.existsSync(file) || !fs.statSync(file).isFile()) {
    throw new StrictifyError(`There is no file ${file}. Give its path from the working directory.`);
  }
  const project = findConfig(process.cwd(), [path.resolve(file)], args.project);
  return (await runEngine({ ...engineOptionsOf(args), project, dryRun: true })).report;
}

function readReport(file: string): Report {
  const cure = `Make one with \`strictify --dry-run --output report.json\`.`;
  if (!fs.existsSync(file)) throw new StrictifyError(`${file} does not exist. ${cure}`);
  let report: Partial<Report> | null;
  try {
    report = JSON.parse(fs.readFileSync(file, 'utf8')) as Partial<Report> | null;
  } catch {
    report = null;
  }
  if (report?.version === 1 && [report.fixes, report.findings, report.remaining].every(Array.isArray)) {
    return report as Report;
  }
  throw new StrictifyError(`${file} is not a JSON report of this version of strictify. ${cure}`);
}
