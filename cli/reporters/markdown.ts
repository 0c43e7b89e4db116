import type { Report } from '../../engine/report';
import type { ChainStep, ErrorCounts, Finding, Location, ReportedCause, ReportedFix } from '../../engine/report/format';
import { keepStart } from '../../engine/report/sources';
import { coverage, otherChoiceOf, sizeOf } from './cause-wording';
import {
  behaviourChanges,
  caveats,
  codeName,
  confidentFindings,
  headline,
  linesOf,
  number,
  optInRows,
  rankedAssertions,
  riskCounts,
  splitCode,
  visible,
} from './wording';

/** A pull request's description holds 65,536 characters. The rest is left for its author. */
const MAX_BYTES = 60_000;
const MAX_ROWS = 20;
const MAX_STEPS = 8;
const MAX_TEXT = 400;

/** The report as GitHub Flavored Markdown. Lists are cut short, all alike, until it fits. */
export function renderMarkdown(report: Report): string {
  for (let rows = MAX_ROWS; ; rows--) {
    const markdown = render(report, rows);
    if (rows === 0 || Buffer.byteLength(markdown) <= MAX_BYTES) return markdown;
  }
}

function render(report: Report, rows: number): string {
  const { summary, causes = [] } = report;
  const findings = confidentFindings(report);
  const more = (items: unknown[]): string[] =>
    items.length > rows ? [`… and ${number(items.length - rows)} more, in the HTML and JSON reports.`] : [];
  const list = <Item>(
    title: string,
    items: Item[],
    renderItem: (item: Item) => string[],
    ...lead: string[]
  ): string[] => {
    if (items.length === 0) return [];
    const entries = items.slice(0, rows).map((item) => `- ${renderItem(item).join('\n  ')}`);
    return [`### ${title}`, ...lead, entries.join('\n'), ...more(items)];
  };
  const errorTable = <Row extends ErrorCounts>(by: string, all: Row[], labelOf: (row: Row) => string): string[] => {
    if (all.length === 0) return [];
    const cells = all.slice(0, rows).map((row) => [labelOf(row), number(row.errorsBefore), number(row.errorsAfter)]);
    return [`### Errors by ${by.toLowerCase()}`, table([by, 'Before', 'After'], cells), ...more(all)];
  };
  const transforms = summary.byTransform.map(({ transform, fixes }) => [transform, number(fixes)]);

  const blocks = [
    `## strictNullChecks ${summary.filesChecked === undefined ? 'migration' : 'check'}${report.dryRun ? ' (dry run)' : ''}`,
    [`**${headline(report)}**`, ...caveats(report)].join(' '),
    ...list(`Causes (${number(causes.length)})`, causes, causeItem, coverage(report, rows)),
    ...list(`Likely bugs (${number(findings.length)})`, findings, findingItem),
    ...list('Warnings', report.warnings, ({ file, line, message }) => [
      `${file ? `${code(`${file}:${line}`)} ` : ''}${prose(message.replaceAll('\n', ' '))}`,
    ]),
    ...list(`Errors left (${number(report.remaining.length)})`, report.remaining, (error) => [
      `${where(error)} ${codeName(error.code)}: ${code(error.message.split('\n')[0])} ${prose(error.why)}`,
    ]),
    ...list('New lint problems', report.lint?.rules ?? [], ({ rule, cure, problems }) => [
      `${code(rule)}: ${number(problems.length)}, the first at ${where(problems[0])}. ${prose(cure)}`,
    ]),
    ...(transforms.length > 0 ? ['### Edits', table(['Transform', 'Edits'], transforms)] : []),
    ...errorTable('Directory', summary.byDirectory, (row) => codeCell(row.directory)),
    ...errorTable('Code', summary.byCode, (row) => codeName(row.code)),
    ...list(
      `Changes of behaviour (${number(behaviourChanges(report).length)})`,
      behaviourChanges(report),
      assertionItem,
    ),
    ...list(`Assertions to review (${riskCounts(report)})`, rankedAssertions(report), assertionItem),
    ...list(`Exported types that change (${number(report.changedExports.length)})`, report.changedExports, (change) => [
      `${code(change.name)} at ${where(change)}`,
      ...diffBlock([change.before], [change.after]),
    ]),
    ...list('Sites that opt-in edits would change', optInRows(report), ([sites, flag, effect]) => [
      `${sites} with ${code(flag)}: ${prose(effect)}`,
    ]),
  ];
  return `${blocks.join('\n\n')}\n`;
}

function causeItem(cause: ReportedCause): string[] {
  const subject = cause.id ? `${code(cause.id)} **${cause.decision}**` : where(cause);
  return [`${subject} (${sizeOf(cause)}) ${prose([cause.evidence, otherChoiceOf(cause) ?? []].flat().join(' '))}`];
}

const findingItem = (finding: Finding): string[] => [
  `${where(finding)} ${prose(finding.message)}`,
  ...chainList(finding.chain),
];

function assertionItem(fix: ReportedFix): string[] {
  const side = (change: 'added' | 'removed'): string[] =>
    fix.preview
      .slice(0, 2)
      .flatMap((line) => linesOf(line, change))
      .map((text) => text.trim());
  return [`${where(fix)} **${fix.risk}** ${prose(fix.reason)}`, ...diffBlock(side('removed'), side('added'))];
}

/** A long chain loses its middle: the ends say where the null starts and where it hurts. */
function chainList(chain: ChainStep[]): string[] {
  const steps = chain.map((step) => `${where(step)} ${prose(step.note)}`);
  const skipped = steps.length - MAX_STEPS;
  if (skipped > 1) steps.splice(MAX_STEPS / 2, skipped, `… ${skipped} more steps`);
  return steps.map((step, index) => `${index + 1}. ${step}`);
}

const table = (header: string[], rows: string[][]): string =>
  [header, header.map((_, column) => (column === 0 ? '---' : '--:')), ...rows]
    .map((cells) => `| ${cells.join(' | ')} |`)
    .join('\n');

const tidy = (text: string): string => visible(keepStart(text, MAX_TEXT));

/** Backticks enough to enclose the text, whatever runs of them it holds. */
const fenceFor = (text: string, least: number): string =>
  '`'.repeat(Math.max(least, ...(text.match(/`+/g) ?? []).map((run) => run.length + 1)));

function diffBlock(removed: string[], added: string[]): string[] {
  const lines = [...removed.map((text) => `- ${tidy(text)}`), ...added.map((text) => `+ ${tidy(text)}`)];
  const fence = fenceFor(lines.join('\n'), 3);
  return [`${fence}diff`, ...lines, fence];
}

function code(source: string): string {
  const text = tidy(source);
  const padding = /^[` ]|[` ]$/.test(text) ? ' ' : '';
  const fence = fenceFor(text, 1);
  return fence + padding + text + padding + fence;
}

/** A pipe ends a table's cell even inside backticks, and renderers disagree about a backslash before it. */
const codeCell = (text: string): string =>
  text.includes('|')
    ? `<code>${tidy(text).replace(/[!-/:-@[-`{-~]/g, (c) => `&#${c.charCodeAt(0)};`)}</code>`
    : code(text);

const where = ({ file, line }: Pick<Location, 'file' | 'line'>): string => code(`${file}:${line}`);

/** What is not quoted as code is escaped. A name after `@` is quoted, or GitHub would notify its owner. */
function prose(sentence: string): string {
  const plain = (text: string): string =>
    visible(text)
      .replace(/[\\`*_[\]<>&|~#$]|^[-+=]|(?<=^\d+)[.)]/g, '\\$&')
      .replace(/(?<=\s)@[a-z][a-z\d/-]*/gi, '`$&`');
  return splitCode(keepStart(sentence, MAX_TEXT))
    .map((piece, index) => (index % 2 === 1 ? code(piece) : plain(piece)))
    .join('');
}
