import type { Report } from '../../../engine/report/format';
import { count, number, rankedAssertions } from '../wording';
import { fixCard } from './cards';
import { element, pagedList } from './dom';

export interface EditList {
  node: HTMLElement;
  showPath(path: string): void;
}

function select(options: [value: string, label: string][]): HTMLSelectElement {
  return element('select', {}, ...options.map(([value, label]) => element('option', { value }, label)));
}

/** Every edit, behind filters. */
export function editList(report: Report): EditList {
  const assertions = new Set(rankedAssertions(report));
  const doubtfulFirst = [...assertions, ...report.fixes.filter((fix) => !assertions.has(fix))];

  const transforms = report.summary.byTransform.map(({ transform }): [string, string] => [transform, transform]);
  const transform = select([['', 'All'], ...transforms]);
  const risk = select([
    ['', 'All'],
    ['high', 'High'],
    ['medium', 'Medium'],
    ['low', 'Low'],
  ]);
  const order = select([
    ['doubt', 'Doubtful assertions first'],
    ['file', 'By file'],
  ]);
  const path = element('input', { type: 'search', placeholder: 'Part of a path' });
  const status = element('p', { role: 'status' });
  const results = element('div', {});

  const update = (): void => {
    const shown = (order.value === 'file' ? report.fixes : doubtfulFirst).filter(
      (fix) =>
        (!transform.value || fix.transform === transform.value) &&
        (!risk.value || fix.risk === risk.value) &&
        fix.file.toLowerCase().includes(path.value.toLowerCase()),
    );
    status.textContent = `${number(shown.length)} of ${count(report.fixes.length, 'edit')}`;
    results.replaceChildren(pagedList(shown, 20, fixCard));
  };
  const controls = Object.entries({ Transform: transform, Risk: risk, Path: path, Order: order }).map(
    ([name, control]) => {
      control.id = `filter-${name.toLowerCase()}`;
      return element('div', {}, element('label', { for: control.id }, name), control);
    },
  );
  const filters = element('div', { class: 'filters', role: 'search' }, ...controls, status);
  filters.addEventListener('input', update);
  update();

  return {
    node: element('div', {}, filters, results),
    showPath(folder) {
      path.value = folder;
      update();
    },
  };
}
