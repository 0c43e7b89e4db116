import type { Plan, Workload } from '../../engine/commands/plan-format';
import type { Colors } from './colors';
import { count, number, visible } from './wording';

const HEADER = ['Step', 'Errors', 'Files', 'Lines', 'Dependents'];
/** A path that would be taken for a command or an option. */
const AMBIGUOUS = /^(check|plan|why)$|^-(?!-project$|-no-property-init$)/;

export function renderPlan(plan: Plan, colors: Colors): string {
  const { steps, next, warnings } = plan;
  const listed = steps.flatMap(({ directories }) => directories.map(({ directory }) => directory));
  const blocks = [
    progressLines(plan, colors),
    steps.length > 0 ? table(plan, colors) : [],
    new Set(listed).size < listed.length
      ? ['A directory with too many errors is spread over several steps. --reporter json names the files.']
      : [],
    warnings.flatMap(({ message }) => message.split('\n').map((line) => colors.yellow(visible(line)))),
    next ? [colors.bold('Next'), `  ${['strictify', ...next.map(quoted)].join(' ')}`] : [],
  ];
  return `${blocks
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join('\n'))
    .join('\n\n')}\n`;
}

function progressLines({ summary, steps }: Plan, colors: Colors): string[] {
  const { files, migratedFiles, errors, suppressions, flagOn } = summary;
  const share = Math.floor((migratedFiles / (files || 1)) * 100);
  const left =
    steps.length > 0 ? `${count(errors, 'strict error')} left, in ${count(steps.length, 'step')}.` : 'Nothing is left.';
  return [
    colors.bold(`Migrated: ${number(migratedFiles)} of ${count(files, 'file')} (${share}%). ${left}`),
    `strictNullChecks is ${flagOn ? 'on' : 'off'}.`,
    ...(suppressions > 0 && !flagOn ? [`Waiting for a later step: ${count(suppressions, 'suppression')}.`] : []),
  ];
}

function table({ steps }: Plan, colors: Colors): string[] {
  const figures = ({ errors, files, lines, dependents }: Workload): string[] =>
    [errors, files, lines, dependents].map(number);
  const rows = steps.flatMap(({ directories }, step) =>
    directories.map((row, index) => [index === 0 ? String(step + 1) : '', ...figures(row), visible(row.directory)]),
  );
  const widths = HEADER.map((title, column) =>
    rows.reduce((width, row) => Math.max(width, row[column].length), title.length),
  );
  const line = (cells: string[]): string => cells.map((cell, column) => cell.padStart(widths[column] ?? 0)).join('  ');
  return [colors.bold(line([...HEADER, 'Directory'])), ...rows.map(line)];
}

/** Double quotes work in every shell, but a POSIX one expands some characters inside them. */
function quoted(argument: string): string {
  const text = visible(AMBIGUOUS.test(argument) ? `./${argument}` : argument);
  if (/^[\w./@+-]+$/.test(text)) return text;
  return /["$`\\!]/.test(text) ? `'${text.replaceAll("'", "'\\''")}'` : `"${text}"`;
}
