// The script of the HTML report. It runs in the browser and draws the JSON report that the page holds.
import type { Report } from '../../../engine/report/format';
import { coverage } from '../cause-wording';
import { caveats, codeName, confidentFindings, count, headline, number, rankedAssertions } from '../wording';
import { exportCard, findingCard, remainingCard } from './cards';
import { causeList } from './causes';
import { element, pagedList, prose, type Child } from './dom';
import { editList } from './edits';
import { treemap } from './treemap';

const MAX_BARS = 6;
const TOP_CAUSES = 20;

const report = JSON.parse(document.getElementById('report')?.textContent ?? '') as Report;
const { summary, causes = [], fixes, remaining, changedExports, warnings } = report;
const findings = confidentFindings(report);
const doubtful = report.findings.filter((finding) => !findings.includes(finding));

const section = (id: string, title: string, hint: string, ...content: Child[]): HTMLElement =>
  element('section', { id }, element('h2', {}, title), element('p', { class: 'hint' }, hint), ...content);

/** A link to its section, where there is one. */
function figure(id: string | false, value: string, label: string, tone = ''): HTMLElement {
  const content = [element('b', { class: tone }, value), label];
  return id ? element('a', { href: `#${id}` }, ...content) : element('div', {}, ...content);
}

function bars(title: string, rows: { label: string; size: number; value: string }[]): Child {
  const row = ({ label, size, value }: (typeof rows)[number]): HTMLElement => {
    const bar = element('span', {});
    bar.style.width = `${(100 * size) / rows[0].size}%`;
    return element('li', {}, element('span', {}, label), element('span', { class: 'bar' }, bar), value);
  };
  const list = (part: typeof rows): HTMLElement => element('ul', { class: 'bars' }, ...part.map(row));
  const rest = rows.slice(MAX_BARS);
  const folded = rest.length > 0 && element('details', {}, element('summary', {}, `${rest.length} more`), list(rest));
  return rows.length > 0 && element('div', {}, element('h3', {}, title), list(rows.slice(0, MAX_BARS)), folded);
}

function header(): HTMLElement {
  const risky = rankedAssertions(report).filter((fix) => fix.risk === 'high').length;
  const projects = report.projects.map(({ config, compilerVersion }) => `${config} (TypeScript ${compilerVersion})`);
  return element(
    'header',
    {},
    element(
      'p',
      { class: 'brand' },
      element('b', {}, 'strictify'),
      report.dryRun && element('span', { class: 'tag' }, 'dry run'),
    ),
    element('h1', {}, headline(report)),
    element('p', { class: 'hint' }, [`${projects.join(', ')}.`, ...caveats(report)].join(' ')),
    element(
      'nav',
      { class: 'figures', 'aria-label': 'Sections' },
      figure(causes.length > 0 && 'causes', number(causes.length), 'Causes'),
      figure(findings.length > 0 && 'bugs', number(findings.length), 'Likely bugs', findings.length > 0 ? 'high' : ''),
      figure(
        remaining.length > 0 && 'left',
        number(remaining.length),
        'Errors left',
        remaining.length > 0 ? 'high' : 'low',
      ),
      figure(fixes.length > 0 && 'edits', number(fixes.length), 'Edits'),
      figure(fixes.length > 0 && 'edits', number(report.assertions.length), `Assertions, ${number(risky)} risky`),
      figure(changedExports.length > 0 && 'exports', number(changedExports.length), 'Exported types change'),
    ),
  );
}

function overview(onChoose: (path: string) => void): HTMLElement {
  const transforms = summary.byTransform.map((row) => ({
    label: row.transform,
    size: row.fixes,
    value: number(row.fixes),
  }));
  const codes = summary.byCode.map(({ code, errorsBefore, errorsAfter }) => ({
    label: codeName(code),
    size: errorsBefore,
    value: `${number(errorsBefore)} → ${number(errorsAfter)}`,
  }));
  const tables = element('div', {}, bars('Edits by transform', transforms), bars('Errors by code', codes));
  return element('div', { class: 'overview' }, treemap(summary.byFile, onChoose), tables);
}

const warningCard = ({ file, line, message }: Report['warnings'][number]): Child[] => [
  file && element('span', { class: 'where' }, `${file}:${line}`),
  ...message.split('\n').map((text) => element('p', {}, ...prose(text))),
];

const lintRules = report.lint?.rules ?? [];
const lintCard = ({ rule, cure, problems }: (typeof lintRules)[number]): Child[] => [
  element('span', { class: 'where' }, rule),
  element('p', {}, ...prose(cure)),
  element(
    'details',
    {},
    element('summary', {}, count(problems.length, 'problem')),
    ...problems.map(({ file, line, message }) => element('p', {}, `${file}:${line}  ${message}`)),
  ),
];

const edits = editList(report);
const sections = [
  causes.length > 0 && section('causes', 'Causes', coverage(report, TOP_CAUSES), causeList(report)),
  report.findings.length > 0 &&
    section(
      'bugs',
      'Likely bugs',
      'These are in the code today, and the migration does not change what they do.',
      pagedList(findings, 5, findingCard),
      doubtful.length > 0 &&
        element(
          'details',
          {},
          element('summary', {}, count(doubtful.length, 'less certain finding')),
          pagedList(doubtful, 5, findingCard),
        ),
    ),
  warnings.length > 0 && section('warnings', 'Warnings', '', pagedList(warnings, 5, warningCard)),
  lintRules.length > 0 &&
    section('lint', 'New lint problems', 'Line numbers are those after the run.', pagedList(lintRules, 10, lintCard)),
  summary.errorsBefore > 0 &&
    section(
      'errors',
      'Where the errors are',
      'Errors before → after. Choose a directory or a file to filter the edits.',
      overview((path) => edits.showPath(path)),
    ),
  remaining.length > 0 &&
    section('left', 'Errors left', 'These need a person.', pagedList(remaining, 10, remainingCard)),
  fixes.length > 0 && section('edits', 'Edits', 'Line numbers are those of the text before the migration.', edits.node),
  changedExports.length > 0 &&
    section(
      'exports',
      'Exported types that change',
      'Code that imports these sees the new types.',
      pagedList(changedExports, 10, exportCard),
    ),
];
document.body.append(header(), element('main', {}, ...sections));
