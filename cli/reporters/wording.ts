// Phrases that the reporters share, so that every format tells the same story.
import type { Finding, FindingRule, Location, PreviewLine, Report, ReportedFix } from '../../engine/report/format';

export const number = (value: number): string => String(value).replace(/\B(?=(\d{3})+$)/g, ',');

export const count = (value: number, noun: string, plural = `${noun}s`): string =>
  `${number(value)} ${value === 1 ? noun : plural}`;

export const place = ({ file, line, column }: Pick<Location, 'file' | 'line' | 'column'>): string =>
  `${file}:${line}:${column}`;

/** Spells out the characters that would drive a terminal, break a line or reorder the text around them. */
export const visible = (text: string): string =>
  text.replace(/(?!\t)[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu, (character) =>
    character === '\n' ? '\\n' : `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );

/** One side of an edited line. An edit may add whole lines, so there can be several. */
export const linesOf = ({ parts }: PreviewLine, side: 'added' | 'removed'): string[] =>
  parts
    .filter(({ change }) => !change || change === side)
    .map(({ text }) => text)
    .join('')
    .split('\n');

export const rankedAssertions = (report: Report): ReportedFix[] =>
  report.assertions.map((index) => report.fixes[index]);

/** The findings that are shown unasked. The JSON report has all, and the HTML report folds the rest away. */
export const confidentFindings = ({ findings }: Report): Finding[] =>
  findings.filter(({ confidence }) => confidence !== 'low');

export function headline({ dryRun, summary, fixes }: Report): string {
  const errors = count(summary.errorsBefore, 'strict null error');
  if (summary.filesChecked !== undefined) {
    return `${summary.errorsBefore === 0 ? 'No strict null errors' : errors} in ${count(summary.filesChecked, 'migrated file')}.`;
  }
  if (fixes.length === 0) return summary.errorsBefore === 0 ? 'No strict null errors.' : `${errors}, and no edits.`;
  const edits = `${count(fixes.length, 'edit')}, ${count(summary.filesChanged, 'file')} ${dryRun ? 'to change' : 'changed'}`;
  return `${errors} before, ${number(summary.errorsAfter)} after: ${edits}.`;
}

/** Angular numbers its own errors below zero: NG2003 is -992003. */
export const codeName = (code: number): string => (code < 0 ? `NG${String(code).slice('-99'.length)}` : `TS${code}`);

export const uncheckedSentence = ({ reason, command }: { reason: string; command: string }): string =>
  `${visible(reason)} Run \`${command}\` for them.`;

const OPT_IN = ['guard', 'optional-call', 'nullish-coalescing'];

/** What the counts leave out, and where the flag stands. */
export function caveats({ dryRun, summary, files, fixes, projects, lint }: Report): string[] {
  const is = dryRun && files.length > 0 ? 'would be' : 'is';
  const sentences = (summary.unchecked ?? []).map(uncheckedSentence);
  sentences.push(summary.flagOn ? `strictNullChecks ${is} on.` : `strictNullChecks ${is} left off.`);
  const holds = summary.flagHeldBy ?? [];
  sentences.push(...holds.map(({ reason }) => visible(reason)));
  if (summary.errorsOutOfScope > 0) {
    const errors = count(summary.errorsOutOfScope, 'more strict error');
    sentences.push(
      summary.isCountPartial
        ? `Outside the given paths, the project has at least ${errors}. \`strictify plan\` counts them all.`
        : `Outside the given paths, the project has ${errors}.`,
    );
  }
  // The last is the one that needs the most done first.
  if (holds.length > 0) sentences.push(`To finish the job, run \`${visible(holds.at(-1)!.command)}\`.`);
  const checkers = [...new Set(projects.flatMap(({ checker }) => checker ?? []))];
  if (checkers.length > 0) sentences.push(`The counts include the templates, as checked by ${checkers.join(' and ')}.`);
  const proven = summary.filesWithSameJavaScript;
  if (proven) {
    const hasOptIn = fixes.some(({ transform }) => OPT_IN.includes(transform));
    // A file that has opt-in edits alone has nothing else to compare.
    const isAll =
      !hasOptIn ||
      proven >= new Set(fixes.map(({ file }) => file)).size - files.filter(({ change }) => change === 'created').length;
    const all = proven === 1 ? 'the changed file' : `all ${number(proven)} changed files`;
    const which = isAll ? all : `the ${count(proven, 'file')} with other edits`;
    sentences.push(`The JavaScript of ${which} is the same${hasOptIn ? ', but for the opt-in edits' : ''}.`);
  }
  if (summary.componentsWithOtherPropChecks) {
    const components = count(summary.componentsWithOtherPropChecks, 'component');
    sentences.push(`In development only, Vue's checks of the props of ${components} follow the new types.`);
  }
  if (summary.formatter) sentences.push(formatterSentence(summary.formatter));
  if (lint) {
    const problems = lint.rules.reduce((sum, rule) => sum + rule.problems.length, 0);
    sentences.push(
      `ESLint finds ${problems > 0 ? count(problems, 'new problem') : 'no new problem'} in ${count(lint.filesLinted, 'changed file')}.`,
    );
  }
  if (summary.looseErrors > 0) {
    sentences.push(`Not counted and left alone: ${count(summary.looseErrors, 'error')} with the flag off too.`);
  }
  return sentences;
}

function formatterSentence({
  name,
  filesFormatted,
  filesUnformatted,
}: NonNullable<Report['summary']['formatter']>): string {
  if (filesFormatted === undefined)
    return `The project has ${visible(name)}: --format has it format the changed files.`;
  const left = filesUnformatted ? `, and left ${number(filesUnformatted)} that did not pass it before` : '';
  return `${visible(name)} formatted ${count(filesFormatted, 'changed file')}${left}.`;
}

export function riskCounts(report: Report): string {
  const assertions = rankedAssertions(report);
  const withRisk = (risk: string): string => number(assertions.filter((fix) => fix.risk === risk).length);
  return `${withRisk('high')} high risk, ${withRisk('medium')} medium, ${withRisk('low')} low`;
}

export const FINDING_TITLES: Record<FindingRule, string> = {
  'null-reaches-use': 'A null reaches a use with no test on the way',
  'inconsistent-check': 'A value is tested, then used without a test',
  'falsy-default': '|| replaces a meaningful 0, "" or false',
  'uncalled-function': 'A function is tested but never called',
  'unsound-alias': 'Null is stored in an object that another type sees as never null',
};

/** The engine's sentences quote code between backticks. The pieces at odd indexes are code. */
export const splitCode = (sentence: string): string[] => sentence.split(/`([^`]+)`/);

/** Steps that follow one another on a line share one quotation, which stands after the last of them. */
export const needsQuotation = (chain: Location[], index: number): boolean =>
  chain[index + 1]?.file !== chain[index].file || chain[index + 1].line !== chain[index].line;

export const behaviourChanges = (report: Report): ReportedFix[] => report.fixes.filter((fix) => fix.changesBehaviour);

/** The options that were not given and would change something: the number of sites, the flag and what it does. */
export function optInRows({ summary }: Report): [sites: string, flag: string, effect: string][] {
  const { guards, optionalCalls, nullish } = summary.optIn;
  const wider = (counts: typeof guards): number => (counts && counts.all > counts.safe ? counts.all : 0);
  const rows: [number | undefined, string, string][] = [
    [guards?.safe, '--guards', 'a check in place of !, where a null throws anyway'],
    [wider(guards), '--guards=all', 'a check in place of !, also where a null is only passed on'],
    [optionalCalls, '--optional-calls', 'callback?.() in place of callback!()'],
    [nullish?.safe, '--nullish', '?? in place of ||, where the result is the same'],
    [wider(nullish), '--nullish=all', '?? in place of ||, also where 0, "" or false is then kept'],
  ];
  return rows.flatMap(([sites, flag, effect]) => (sites ? [[number(sites), flag, effect]] : []));
}
