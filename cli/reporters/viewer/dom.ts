import { number, splitCode, visible } from '../wording';

export type Child = Node | string | false | undefined;

/** Strings become text nodes. Nothing in the viewer parses markup, so source text cannot turn into any. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string>,
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const node = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  for (const child of children) if (child) node.append(typeof child === 'string' ? visible(child) : child);
  return node;
}

export function button(attributes: Record<string, string>, onClick: () => void, ...children: Child[]): HTMLElement {
  const node = element('button', { type: 'button', ...attributes }, ...children);
  node.addEventListener('click', onClick);
  return node;
}

export const prose = (sentence: string): Child[] =>
  splitCode(sentence).map((piece, index) => (index % 2 === 1 ? element('code', {}, piece) : piece));

/** A list that is drawn a page at a time, so that the report opens at once however long it is. */
export function pagedList<Item>(items: Item[], firstPage: number, render: (item: Item) => Child[]): HTMLElement {
  const list = element('ol', { class: 'cards' });
  const more = button({ class: 'more' }, () => show(100)[0].focus());
  const show = (size: number): HTMLElement[] => {
    const from = list.childElementCount;
    const page = items.slice(from, from + size).map((item) => element('li', { tabindex: '-1' }, ...render(item)));
    list.append(...page);
    more.hidden = list.childElementCount === items.length;
    more.textContent = `Show more (${number(items.length - list.childElementCount)} left)`;
    return page;
  };
  show(firstPage);
  return element('div', {}, list, more);
}
