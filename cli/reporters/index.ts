import fs from 'node:fs';
import path from 'node:path';
import type { Options } from 'yargs';
import type { FileChange } from '../../engine/model/types';
import type { Report } from '../../engine/report';
import { colorsFor, NO_COLORS, type Colors } from './colors';
import { renderHtml } from './html';
import { renderJson } from './json';
import { renderMarkdown } from './markdown';
import { renderSarif } from './sarif';
import { renderText } from './text';

interface Reporter {
  /** Endings of an `--output` file that choose this reporter. */
  extensions: string[];
  render(report: Report, context: { cwd: string; colors: Colors }): string;
}

const REPORTERS = {
  text: { extensions: ['.txt'], render: (report, { colors }) => renderText(report, colors) },
  json: { extensions: ['.json'], render: renderJson },
  sarif: { extensions: ['.sarif'], render: (report, { cwd }) => renderSarif(report, cwd) },
  markdown: { extensions: ['.md'], render: renderMarkdown },
  html: { extensions: ['.html'], render: renderHtml },
} satisfies Record<string, Reporter>;

/** `--output` takes the next argument, which is easily a path that was meant to be migrated. */
const PROJECT_FILE = /\.[cm]?[jt]sx?$|^(tsconfig.*|package)\.json$/;

export type ReporterName = keyof typeof REPORTERS;

const REPORTER_NAMES = Object.keys(REPORTERS) as ReporterName[];

/** For yargs. A command without a patch takes `reporter` and `output` alone. */
export const reportOptions = {
  reporter: {
    choices: REPORTER_NAMES,
    requiresArg: true,
    defaultDescription: 'by the ending of --output, else text',
    describe: 'The format of the report',
  },
  output: { type: 'string', requiresArg: true, describe: 'Write the report to this file' },
  diff: { type: 'boolean', describe: 'Print a patch for `git apply`, and change no file' },
} as const satisfies Record<string, Options>;

export interface ReportOptions {
  reporter?: ReporterName;
  output?: string;
  /** The caller must make this a dry run. */
  diff?: boolean;
}

export interface Result {
  cwd: string;
  report: Report;
  changes: FileChange[];
}

function chosenReporter({ reporter, output = '' }: ReportOptions): ReporterName | undefined {
  const extension = path.extname(output).toLowerCase();
  return reporter ?? REPORTER_NAMES.find((name) => REPORTERS[name].extensions.includes(extension));
}

/** Whether the report goes to a person alone, and no program will read its numbers. */
export const isTextOnly = (options: ReportOptions): boolean => (chosenReporter(options) ?? 'text') === 'text';

/** Why these options cannot be delivered, if so. Ask before the run, so that it does not edit and then fail. */
export function reportOptionsProblem(options: ReportOptions, cwd: string): string | undefined {
  if (options.diff && options.reporter && options.output === undefined) {
    return '--diff and --reporter both want standard output. Add --output <file> for the report, or drop one of them.';
  }
  if (options.output === undefined) return undefined;
  const file = path.resolve(cwd, options.output);
  let existing = file;
  while (!fs.existsSync(existing)) existing = path.dirname(existing);
  const isFolder = fs.statSync(existing).isDirectory();
  if (existing === file && isFolder) return `--output ${options.output} is a directory. Name a file in it.`;
  if (existing !== file && !isFolder) return `--output ${options.output} is below a file. Choose another path.`;
  if (existing === file && PROJECT_FILE.test(path.basename(file))) {
    return `--output ${options.output} would overwrite a file of the project. Choose another path.`;
  }
  try {
    fs.accessSync(existing, fs.constants.W_OK);
    return undefined;
  } catch {
    return `--output ${options.output} cannot be written: ${existing} is read-only. Choose another path.`;
  }
}

/** Standard output gets the patch or the report alone. When neither is the text report, a person still gets that on standard error. */
export async function deliver({ cwd, report, changes }: Result, options: ReportOptions): Promise<void> {
  const reporter = chosenReporter(options);
  const render = (colors: Colors): string => REPORTERS[reporter ?? 'text'].render(report, { cwd, colors });
  // Loaded on demand, to keep `--help` quick.
  const patch = options.diff ? (await import('./patch.js')).renderPatch(changes, cwd) : undefined;

  if (options.output === undefined) return print(patch ?? render(colorsFor(process.stdout)));
  if (patch && reporter) await print(patch);
  process.stderr.write(renderText(report, colorsFor(process.stderr)));
  const file = path.resolve(cwd, options.output);
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(file, patch && !reporter ? patch : render(NO_COLORS));
  process.stderr.write(`\nWrote ${options.output}\n`);
}

/** Resolves once the pipe has taken it all. A reader that stops early, as `head` does, is no failure. */
export function print(content: string | Buffer): Promise<void> {
  return new Promise((resolve, reject) => {
    const settle = (error?: NodeJS.ErrnoException | null): void =>
      error && error.code !== 'EPIPE' ? reject(error) : resolve();
    process.stdout.once('error', settle);
    process.stdout.write(content, settle);
  });
}
