import { entryOf } from '../../base/memoized';
import type { Range } from '../../language/virtual-file';
import type { TemplateNode } from './api';

/** A stretch of a template that holds an expression. */
export interface Binding extends Range {
  /** The quotation mark around it, unless it is an interpolation. */
  quote?: string;
  /** `:title` for `:title="title"`. */
  isShorthand?: boolean;
  /** It is the whole value of an event handler or a `v-model`, which the compiler treats by its form. */
  directive?: string;
}

export const rangeOf = ({ loc }: Pick<TemplateNode, 'loc'>): Range => ({
  start: loc.start.offset,
  end: loc.end.offset,
});

/** The bindings of a template, and the elements and interpolations that hold them. */
export function outlineOf(root: TemplateNode | undefined, text: string): { bindings: Binding[]; elements: Range[] } {
  const bindings: Binding[] = [];
  const elements: Range[] = [];
  const visit = (node: TemplateNode): void => {
    if (typeof node.content === 'object') bindings.push(rangeOf(node.content));
    if (node.tag || typeof node.content === 'object') elements.push(rangeOf(node));
    for (const attribute of node.props ?? []) {
      const { exp, arg, name } = attribute;
      const quote = text[rangeOf(attribute).end - 1];
      if (exp && /["']/.test(quote)) bindings.push({ ...rangeOf(exp), quote, directive: name });
      else if (!exp && arg && name === 'bind') bindings.push({ ...rangeOf(arg), quote: '"', isShorthand: true });
    }
    node.children?.forEach(visit);
  };
  root?.children?.forEach(visit);
  return { bindings, elements };
}

/** The tags that have each `ref="name"`. In a `v-for` the variable gets a list of them, so those are left out. */
export function refsOf(root: TemplateNode | undefined): Map<string, string[]> {
  const refs = new Map<string, string[]>();
  const visit = ({ tag, props = [], children = [] }: TemplateNode): void => {
    if (props.some(({ name, exp }) => name === 'for' && exp)) return;
    const variable = props.find(({ name }) => name === 'ref')?.value?.content;
    if (tag && variable) entryOf(refs, variable, () => []).push(tag);
    children.forEach(visit);
  };
  root?.children?.forEach(visit);
  return refs;
}
