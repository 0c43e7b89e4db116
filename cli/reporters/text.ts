import { packageHolding } from '../../engine/project/packages';
import type { Report } from '../../engine/report';
import type { ErrorCounts } from '../../engine/report/format';
import { coverage, otherChoiceOf, sizeOf } from './cause-wording';
import type { Colors } from './colors';
import {
  behaviourChanges,
  caveats,
  codeName,
  confidentFindings,
  count,
  headline,
  number,
  optInRows,
  place,
  rankedAssertions,
  riskCounts,
  visible,
} from './wording';

/** The report for a terminal, which is also how an ordinary run ends. A dry run, read to decide, lists more. */
export function renderText(report: Report, colors: Colors): string {
  const rows = report.dryRun ? 10 : 3;
  const section = (title: string, lines: string[]): string[] =>
    lines.length === 0 ? [] : [colors.bold(title), ...lines.map((line) => `  ${line}`)];
  const findings = confidentFindings(report);
  const verdict = report.summary.errorsAfter === 0 ? colors.green : colors.red;

  const blocks = [
    [verdict(colors.bold(headline(report))), ...caveats(report)],
    section('Causes', causeLines(report, rows, colors)),
    section(
      `Likely bugs (${number(findings.length)})`,
      firstOf(findings, rows, (finding) => [`${colors.cyan(visible(place(finding)))}  ${visible(finding.message)}`]),
    ),
    section('Edits', columns(report.summary.byTransform.map(({ fixes, transform }) => [number(fixes), transform]))),
    section(
      'Errors by directory',
      report.dryRun ? errorTable(report.summary.byDirectory, rows, (row) => visible(row.directory)) : [],
    ),
    section(
      'Errors by code',
      report.dryRun ? errorTable(report.summary.byCode, rows, (row) => codeName(row.code)) : [],
    ),
    section(`Changes of behaviour (${number(behaviourChanges(report).length)})`, behaviourLines(report, rows, colors)),
    section(`Assertions to review (${riskCounts(report)})`, assertionLines(report, rows, colors)),
    section(
      `Exported types that change (${number(report.changedExports.length)})`,
      firstOf(report.changedExports, rows, (change) => [
        `${colors.cyan(visible(place(change)))}  ${visible(change.name)}`,
      ]),
    ),
    section(
      'Sites that opt-in edits would change',
      columns(optInRows(report).map(([sites, flag, effect]) => [sites, `${flag.padEnd(16)}  ${effect}`])),
    ),
    section('New lint problems', lintLines(report, colors)),
    remainingLines(report, colors),
    section(
      'Warnings',
      report.warnings.flatMap(({ file, line, message }) =>
        `${file ? `${visible(file)}:${line}  ` : ''}${message}`.split('\n').map((text) => colors.yellow(visible(text))),
      ),
    ),
    section('Next', nextSteps(report)),
  ];
  return `${blocks
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join('\n'))
    .join('\n\n')}\n`;
}

function firstOf<Item>(items: Item[], limit: number, render: (item: Item) => string[]): string[] {
  const lines = items.slice(0, limit).flatMap(render);
  return items.length > limit ? [...lines, `… and ${number(items.length - limit)} more`] : lines;
}

/** Rows of a figure, aligned on the right, and a label. */
function columns(rows: [string, string][]): string[] {
  const width = Math.max(...rows.map(([figure]) => figure.length));
  return rows.map(([figure, label]) => `${figure.padStart(width)}  ${label}`);
}

function errorTable<Row extends ErrorCounts>(rows: Row[], limit: number, labelOf: (row: Row) => string): string[] {
  const shown = rows.slice(0, limit);
  const width = Math.max(...shown.map((row) => number(row.errorsAfter).length));
  const figures = (row: Row): string => `${number(row.errorsBefore)} → ${number(row.errorsAfter).padStart(width)}`;
  const lines = columns(shown.map((row) => [figures(row), labelOf(row)]));
  return rows.length > limit ? [...lines, `… and ${number(rows.length - limit)} more`] : lines;
}

function causeLines(report: Report, limit: number, colors: Colors): string[] {
  const lines = (report.causes ?? []).slice(0, limit).flatMap((cause) => {
    const subject = cause.id ? `${visible(cause.id)}  ${cause.decision}` : visible(place(cause));
    const details = [cause.evidence, otherChoiceOf(cause) ?? []].flat();
    return [`${colors.cyan(subject)}  ${sizeOf(cause)}`, ...details.map((text) => `  ${visible(text)}`)];
  });
  return lines.length > 0 ? [coverage(report, limit), ...lines] : [];
}

function assertionLines(report: Report, limit: number, colors: Colors): string[] {
  return firstOf(rankedAssertions(report), limit, (fix) => [
    `${colors.cyan(visible(place(fix)))}  ${fix.risk === 'high' ? colors.red(fix.risk) : fix.risk}  ${visible(fix.reason)}`,
  ]);
}

function lintLines({ lint }: Report, colors: Colors): string[] {
  return (lint?.rules ?? []).flatMap(({ rule, cure, problems }) => [
    `${colors.cyan(visible(rule))}  ${number(problems.length)}, the first at ${visible(place(problems[0]))}`,
    `  ${visible(cure)}`,
  ]);
}

/** A guard speaks up when it matters. The other changes are silent, so each of them is listed. */
function behaviourLines(report: Report, limit: number, colors: Colors): string[] {
  const changes = behaviourChanges(report);
  const line = (fix: (typeof changes)[number]): string[] => [
    `${colors.cyan(visible(place(fix)))}  ${visible(fix.reason)}`,
  ];
  const guards = changes.filter(({ transform }) => transform === 'guard');
  return [...changes.filter(({ transform }) => transform !== 'guard').flatMap(line), ...firstOf(guards, limit, line)];
}

/** In the compiler's own layout and unindented, so that editors and CI problem matchers pick the errors up. */
function remainingLines({ remaining, fixes }: Report, colors: Colors): string[] {
  if (remaining.length === 0) return [];
  const limit = fixes.length === 0 ? Infinity : 20;
  return [
    colors.bold(`Errors left (${number(remaining.length)})`),
    ...firstOf(remaining, limit, ({ file, line, column, code, message, why }) => {
      const [first, ...details] = message.split('\n').map(visible);
      return [
        `${visible(file)}(${line},${column}): ${colors.red('error')} ${codeName(code)}: ${first}`,
        ...details.map((detail) => `  ${detail}`),
        ...(why ? [colors.dim(`  ${visible(why)}`)] : []),
      ];
    }),
  ];
}

function nextSteps({ dryRun, files, fixes, remaining, summary, causes, settings, findings }: Report): string[] {
  const steps: string[] = [];
  const doubtful = findings.filter(({ confidence }) => confidence === 'low').length;
  if (dryRun && doubtful > 0)
    steps.push(`The HTML and JSON reports also have ${count(doubtful, 'less certain finding')}.`);
  if (dryRun && settings && causes?.some(({ id }) => id))
    steps.push(`To overrule a cause, put its id under "nullable" or "nonNull" in ${visible(settings.file)}.`);
  if (dryRun && fixes.length > 0) {
    steps.push('See every edit with --output report.html, or the reason for one with `strictify why <file>:<line>`.');
  }
  if (dryRun && files.length > 0) steps.push('Nothing was written. Run again without --dry-run to apply the edits.');
  if (!dryRun && files.length > 0) steps.push('Review the diff, run your build and tests, and commit.');
  const own = remaining.filter(({ file }) => !packageHolding(file));
  if (!dryRun && own.length > 0 && files.length > 0) {
    steps.push(`Fix the ${count(own.length, 'error')} left by hand, then run strictify again.`);
  }
  if (!dryRun && !summary.flagOn && files.length > 0 && remaining.length === 0) {
    steps.push('Keep these files clean with `strictify check` in CI. `strictify plan` says what to migrate next.');
  }
  return steps;
}
