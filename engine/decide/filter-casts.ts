import { ts } from 'ts-morph';
import type { Problem } from '../../transforms/transform';
import { keyOf, type TypeText } from '../base/site';
import type { Draft } from '../draft/draft';
import { nullsNamedBy, spell, valuesOf, type Nulls } from '../language/nulls';
import { bare, quote, siteOf } from '../language/syntax';
import { lacksCasts } from '../language/templates';
import { arrayOf, orNulls, typeText, unionOf } from '../language/type-text';
import { isWrappable } from '../language/wrappable';
import { contentSourcesOf } from '../trace/contents';
import { isFiltered, keepsOnlyTruthy, nullsDroppedBy } from '../trace/filters';
import { TypedCasts, type Cast } from './typed-casts';

/** A filter whose result, by its type, still holds nulls that it has dropped. */
interface Filter {
  call: ts.Expression;
  element: ts.Type;
  dropped: Nulls;
}

/** Casts such a filter's result. That is true, where a wider type below it or a `!` above it would not be. */
export class FilterCasts extends TypedCasts {
  private readonly fresh = new Set<Cast>();
  /** Filters of which one element is used already. For a single use, a `!` is the smaller edit. */
  private readonly usedOnce = new Set<string>();

  constructor(private readonly isEditable: (node: ts.Node) => boolean) {
    super((value, draft) => {
      const filter = filterAt(value, draft.checker);
      return filter && keptType(filter, draft)?.text;
    });
  }

  nextRound(): void {
    this.fresh.clear();
  }

  /** The casts, new in this round, that can end the problem. */
  castsFor({ code, culprits }: Problem, draft: Draft): Cast[] {
    const { checker } = draft;
    return culprits.flatMap(({ expression, target, nulls, gaps }) => {
      // That is cast to its target's type, whose elements have a name more often.
      if (isFiltered(expression) && target && valuesOf(target).some((it) => checker.isArrayType(it))) return [];
      const refused = [{ type: checker.getTypeAtLocation(expression), nulls }, ...gaps];
      return contentSourcesOf(expression, checker, this.isEditable).flatMap((source) => {
        const filter = filterAt(source, checker);
        if (!filter || !refused.some((it) => it.type === filter.element && it.nulls & filter.dropped)) return [];
        const site = draft.toOriginal(siteOf(source));
        const key = keyOf(site);
        const isFirstUse = !target && !this.usedOnce.has(key);
        this.usedOnce.add(key);
        const type = !isFirstUse && keptType(filter, draft);
        if (!type) return [];
        const known = this.at(site);
        if (known?.type.text === type.text) return this.fresh.has(known) ? known : [];
        const reason = `${quote(source)} drops ${spell(filter.dropped, ' and ')}, which the compiler does not see.`;
        const cast = this.add({ transform: 'precise-cast', code, site, type, reason, risk: 'low', chain: [] }, draft);
        this.fresh.add(cast);
        return cast;
      });
    });
  }
}

function filterAt(node: ts.Expression, checker: ts.TypeChecker): Filter | undefined {
  const call = bare(node);
  const droppable = nullsDroppedBy(call, checker);
  const container = droppable && (checker.getTypeAtLocation(call).getNonNullableType() as ts.TypeReference);
  const [element] = container && container.target ? checker.getTypeArguments(container) : [];
  const dropped = element ? droppable & nullsNamedBy(element) : 0;
  return dropped ? { call, element, dropped } : undefined;
}

function keptType({ call, element, dropped }: Filter, { checker, program }: Draft): TypeText | undefined {
  if (lacksCasts(call) || !isWrappable(call, checker, program.getCompilerOptions())) return undefined;
  const print = (type: ts.Type): TypeText | undefined => typeText(type, call, checker);
  const own = checker.getTypeAtLocation(call);
  const container = own.getNonNullableType();
  const [whole, held] = [container, element].map(print);
  const values = keptValues(element, keepsOnlyTruthy(call, checker), checker).map(print);
  if (!whole || !held || !values.length || !values.every((value) => value !== undefined)) return undefined;
  const kept = orNulls(unionOf(values), nullsNamedBy(element) & ~dropped);
  const type = checker.isArrayType(container)
    ? arrayOf(kept)
    : { ...whole, text: whole.text.replace(`<${held.text}>`, () => `<${kept.text}>`) };
  return type.text === whole.text ? undefined : orNulls(type, nullsNamedBy(own));
}

/** `[ready && name]` holds a `false`, `0` or `""` beside its nulls. */
function keptValues(element: ts.Type, isTruthy: boolean, checker: ts.TypeChecker): ts.Type[] {
  const values = valuesOf(element);
  const spellings = values.map((value) => checker.typeToString(value));
  const falsy = isTruthy ? ['0', '""', ...(spellings.includes('true') ? [] : ['false'])] : [];
  const kept = values.filter((_, index) => !falsy.includes(spellings[index]));
  // Whole, the union can keep its name.
  return kept.length > 1 && kept.length === values.length ? [element.getNonNullableType()] : kept;
}
