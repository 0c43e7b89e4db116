import type { Report, ReportedCause } from '../../../engine/report/format';
import { otherChoiceOf, otherDecision, sizeOf } from '../cause-wording';
import { count } from '../wording';
import { fixCard, heading, tag } from './cards';
import { button, element, pagedList, prose, type Child } from './dom';

/** The causes, each unfolding to its edits, and the settings that overrule those whose switch is set. */
export function causeList({ causes = [], fixes, settings }: Report): HTMLElement {
  const flipped = new Set<ReportedCause>();
  const file = settings?.file ?? 'strictify.config.json';
  const text = element('textarea', { readonly: '', rows: '6', 'aria-label': file, hidden: '' });
  const note = element('p', { 'aria-live': 'polite' }, 'Set a switch to overrule a decision.');

  async function copy(): Promise<void> {
    text.hidden = false;
    text.select();
    // A browser may refuse the clipboard to a page that comes from a file.
    const isCopied = await Promise.resolve()
      .then(() => navigator.clipboard.writeText(text.value))
      .then(
        () => true,
        () => false,
      );
    note.textContent = `${isCopied ? 'Copied. Save it' : 'Copy the text below, save it'} as ${file}, and run strictify again.`;
  }
  const write = (): void => void (text.value = settingsWith(settings?.values ?? {}, [...flipped]));
  write();

  function switchFor(cause: ReportedCause): Child {
    const input = element('input', { type: 'checkbox', role: 'switch' });
    input.addEventListener('change', () => {
      flipped[input.checked ? 'add' : 'delete'](cause);
      note.textContent = `${count(flipped.size, 'decision')} overruled.`;
      write();
    });
    const action = cause.decision === 'nullable' ? 'Keep non-null:' : 'Make nullable:';
    return element('label', { class: 'switch' }, input, `${action} `, element('code', {}, cause.id));
  }

  function card(cause: ReportedCause): Child[] {
    const edits = element('details', {}, element('summary', {}, `Show ${count(cause.fixes.length, 'edit')}`));
    const own = cause.fixes.map((index) => fixes[index]);
    edits.addEventListener('toggle', () => edits.append(pagedList(own, 10, fixCard)), { once: true });
    const cost = otherChoiceOf(cause);
    return [
      heading(cause, cause.decision && tag(cause.decision), tag(sizeOf(cause))),
      element('p', {}, ...prose(cause.evidence)),
      cause.id && switchFor(cause),
      cost && element('p', { class: 'hint' }, ...prose(cost)),
      edits,
    ];
  }

  const bar = element(
    'div',
    { class: 'filters' },
    button({ class: 'more' }, () => void copy(), 'Copy settings'),
    note,
  );
  return element('div', {}, causes.some(({ id }) => id) && bar, text, pagedList(causes, 10, card));
}

/** The whole file, so that what it holds already is not lost when this is pasted over it. */
function settingsWith(values: Record<string, unknown>, flipped: ReportedCause[]): string {
  const ids = new Set(flipped.map(({ id }) => id));
  const lists = (['nullable', 'nonNull'] as const).map((decision) => {
    const kept = ((values[decision] ?? []) as string[]).filter((id) => !ids.has(id));
    const list = [...kept, ...flipped.filter((cause) => otherDecision(cause) === decision).map(({ id }) => id)];
    return [decision, list.length > 0 ? list : undefined] as const;
  });
  return `${JSON.stringify({ ...values, ...Object.fromEntries(lists) }, null, 2)}\n`;
}
