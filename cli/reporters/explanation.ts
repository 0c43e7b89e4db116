import type {
  ChainStep,
  Excerpt,
  Location,
  PreviewLine,
  Report,
  ReportedCause,
  ReportedFix,
} from '../../engine/report/format';
import { otherChoiceOf, otherDecision, sizeOf } from './cause-wording';
import type { Colors } from './colors';
import { codeName, linesOf, needsQuotation, place, visible } from './wording';

export interface Question {
  /** As the user wrote it. */
  file: string;
  line: number;
  /** Whether a path of the report names that file. */
  isTarget: (name: string) => boolean;
  /** The report is of the code as it is now, and so knows nothing of the edits that are made already. */
  isFresh?: boolean;
}

/** All that the report says about one line, for `strictify why`. */
export function explainLine(report: Report, { file, line, isTarget, isFresh }: Question, colors: Colors): string {
  const inFile = <Item extends Location>(items: Item[]): Item[] => items.filter((item) => isTarget(item.file));
  const onLine = <Item extends Location>(items: Item[]): Item[] => inFile(items.filter((item) => item.line === line));
  const title = (location: Location, text: string): string =>
    `${colors.cyan(visible(place(location)))}  ${colors.bold(text)}`;
  const causes = report.causes ?? [];
  const causeOf = new Map(causes.flatMap((cause) => cause.fixes.map((index) => [report.fixes[index], cause])));
  const explainFix = (fix: ReportedFix): string[] => [
    title(fix, `${fix.transform}${fix.code > 0 ? ` for ${codeName(fix.code)}` : ''}, ${fix.risk} risk`),
    ...fix.preview.flatMap((edited) => diffLines(edited, colors)),
    '',
    `  ${visible(fix.reason)}`,
    ...chainLines(fix.chain, colors),
    ...causeLines(causeOf.get(fix), colors),
  ];

  const fixes = inFile(report.fixes);
  const blocks = [
    ...fixes.filter((fix) => fix.line === line || fix.preview.some((edited) => edited.line === line)).map(explainFix),
    ...onLine(report.findings).map((finding) => [
      title(finding, `${finding.confidence === 'low' ? 'possible' : 'likely'} bug: ${finding.rule}`),
      `  ${visible(finding.message)}`,
      ...chainLines(finding.chain, colors),
    ]),
    ...onLine(report.remaining).map((error) => [
      title(error, `${codeName(error.code)} is left`),
      ...[...error.message.split('\n'), error.why].map((text) => `  ${visible(text)}`),
    ]),
  ];
  if (blocks.length === 0) {
    const nothing = `No edit is planned at ${visible(file)}:${line}.`;
    // An error is often fixed far from where it shows, so the line may be a step of another edit's chain.
    const related = report.fixes.filter((fix) => onLine(fix.chain).length > 0);
    if (related.length > 0) blocks.push([`${nothing} It is part of the reason for:`], ...related.map(explainFix));
    else blocks.push([`${nothing} ${nearestEdits(fixes, line)}`]);
    if (isFresh) blocks.push(pointerToSavedReport(`${visible(file)}:${line}`));
  }
  return `${blocks.map((lines) => lines.join('\n')).join('\n\n')}\n`;
}

function causeLines(cause: ReportedCause | undefined, colors: Colors): string[] {
  if (!cause || (!cause.id && cause.fixes.length === 1)) return [];
  const lines = [
    cause.evidence,
    otherChoiceOf(cause) ?? [],
    cause.id
      ? `To overrule it, in strictify.config.json: "${otherDecision(cause)}": [${JSON.stringify(cause.id)}]`
      : [],
  ];
  const title = `  Cause: ${colors.cyan(visible(cause.id ?? place(cause)))}  ${sizeOf(cause)}`;
  return ['', title, ...lines.flat().map((text) => `    ${visible(text)}`)];
}

const pointerToSavedReport = (location: string): string[] => [
  'If strictify has edited this line already, the reason is in the report of that run:',
  `  strictify why ${location} --from report.json`,
  'To get one, run `strictify --dry-run --output report.json` on the commit before the migration.',
];

function nearestEdits(fixes: ReportedFix[], line: number): string {
  const lines = [...new Set(fixes.map((fix) => fix.line))].sort((a, b) => Math.abs(a - line) - Math.abs(b - line));
  const nearest = lines.slice(0, 3).sort((a, b) => a - b);
  if (nearest.length === 0) return 'There is none in that file.';
  return nearest.length === 1
    ? `The nearest is on line ${nearest[0]}.`
    : `The nearest are on lines ${nearest.join(', ')}.`;
}

const diffLines = (edited: PreviewLine, colors: Colors): string[] => [
  ...linesOf(edited, 'removed').map((text) => colors.red(`  - ${visible(text.trim())}`)),
  ...linesOf(edited, 'added').map((text) => colors.green(`  + ${visible(text.trim())}`)),
];

const chainLines = (chain: ChainStep[], colors: Colors): string[] =>
  chain.flatMap(({ note, file, line, excerpt }, index) => [
    ...(index === 0 ? [''] : []),
    `${String(index + 1).padStart(3)}. ${visible(note)}  ${colors.cyan(`${visible(file)}:${line}`)}`,
    ...(needsQuotation(chain, index) ? [quotation(excerpt, colors)] : []),
  ]);

const quotation = ({ before, text, after }: Excerpt, colors: Colors): string =>
  `       ${colors.dim(visible(before))}${colors.underline(visible(text))}${colors.dim(visible(after))}`;
