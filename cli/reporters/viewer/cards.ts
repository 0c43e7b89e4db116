import type {
  ChainStep,
  ChangedExport,
  Excerpt,
  Finding,
  Location,
  PreviewLine,
  RemainingError,
  ReportedFix,
} from '../../../engine/report/format';
import { codeName, count, FINDING_TITLES, needsQuotation } from '../wording';
import { element, prose, type Child } from './dom';

const where = ({ file, line }: Location): HTMLElement => element('span', { class: 'where' }, `${file}:${line}`);

export const tag = (text: string, tone = '', title = text): HTMLElement =>
  element('span', { class: `tag ${tone}`, title }, text);

export const heading = (location: Location, ...tags: Child[]): HTMLElement =>
  element('div', { class: 'heading' }, where(location), ...tags);

const codeLine = (tone: string, gutter: string, ...children: Child[]): HTMLElement =>
  element(
    'div',
    { class: `line ${tone}` },
    element('span', { class: 'gutter' }, gutter),
    element('code', {}, ...children),
  );

const quotation = (line: number, { before, text, after }: Excerpt): HTMLElement =>
  element('div', { class: 'code' }, codeLine('', String(line), before, element('mark', {}, text), after));

/** The old or the new side of an edited line, as one row for each line that it has. */
function diffSide({ line, parts }: PreviewLine, side: 'added' | 'removed'): HTMLElement[] {
  const rows: Child[][] = [[]];
  for (const { text, change } of parts.filter(({ change }) => !change || change === side)) {
    text.split('\n').forEach((piece, index) => {
      if (index > 0) rows.push([]);
      const row = rows[rows.length - 1];
      const shown = row.length === 0 ? piece.trimStart() : piece;
      if (shown) row.push(change ? element(side === 'added' ? 'ins' : 'del', {}, shown) : shown);
    });
  }
  return rows.map((row) => codeLine(side, side === 'added' ? '+' : `${line} −`, ...row));
}

const diff = (lines: PreviewLine[]): HTMLElement =>
  element(
    'div',
    { class: 'code' },
    ...lines.flatMap((line) => [...diffSide(line, 'removed'), ...diffSide(line, 'added')]),
  );

function chain(steps: ChainStep[]): Child {
  if (steps.length === 0) return undefined;
  const items = steps.map((step, index) =>
    element(
      'li',
      { class: step.kind },
      element('div', { class: 'heading' }, element('span', {}, ...prose(step.note)), where(step)),
      needsQuotation(steps, index) && quotation(step.line, step.excerpt),
    ),
  );
  const summary = element('summary', {}, `Why: ${count(steps.length, 'step')}`);
  return element('details', {}, summary, element('ol', { class: 'chain' }, ...items));
}

export const findingCard = (finding: Finding): Child[] => [
  heading(finding, tag(finding.rule, finding.confidence === 'low' ? 'medium' : 'high', FINDING_TITLES[finding.rule])),
  element('p', {}, ...prose(finding.message)),
  quotation(finding.line, finding.excerpt),
  chain(finding.chain),
];

export const fixCard = (fix: ReportedFix): Child[] => [
  heading(fix, tag(`${fix.risk} risk`, fix.risk), tag(fix.transform), fix.code > 0 && tag(codeName(fix.code))),
  element('p', {}, ...prose(fix.reason)),
  diff(fix.preview),
  chain(fix.chain),
];

export const remainingCard = (error: RemainingError): Child[] => [
  heading(error, tag(codeName(error.code), 'high')),
  element('div', { class: 'code' }, ...error.message.split('\n').map((text) => codeLine('', '', text))),
  element('p', {}, ...prose(error.why)),
];

export const exportCard = (change: ChangedExport): Child[] => [
  heading(change, element('code', {}, change.name)),
  element('div', { class: 'code' }, codeLine('removed', '−', change.before), codeLine('added', '+', change.after)),
];
