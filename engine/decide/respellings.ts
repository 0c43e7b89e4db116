import { ts } from 'ts-morph';
import { typeOfValues } from '../../transforms/support/intended-type';
import type { Culprit } from '../../transforms/transform';
import type { TypeText } from '../base/site';
import type { Draft } from '../draft/draft';
import { isAny, isCallable, isNever, valuesOf } from '../language/nulls';
import { isPlaceholderValue, siteOf } from '../language/syntax';
import type { FlowGraph } from '../trace/graph';
import type { Slot } from '../trace/vertices';
import { listsAssignedTo } from './type-hints';

/** The value's types, or those of its elements. */
const contentsOf = (value: ts.Expression, checker: ts.TypeChecker): ts.Type[] =>
  valuesOf(checker.getTypeAtLocation(value)).map((type) =>
    checker.isArrayType(type) ? type.getNumberIndexType()! : type,
  );

/**
 * An annotation that spells the parts of what is stored goes stale when the plan widens one of them. No edit can widen
 * text that another has written, so the null would be asserted away. The type is spelled anew from the draft instead.
 */
export class Respellings {
  private readonly latest = new Map<Slot, { type: TypeText; round: number }>();

  constructor(
    private readonly graph: FlowGraph,
    private readonly storedIn: (slot: Slot) => ts.Expression[],
    /** Whether its annotation is a type that the code declares, which follows the plan by itself. */
    private readonly isDeclared: (slot: Slot) => boolean,
  ) {}

  of(slot: Slot): TypeText | undefined {
    return this.latest.get(slot)?.type;
  }

  /** Says whether the culprit is refused by a stale annotation, which the next draft will not have. */
  answer({ expression, gaps }: Culprit, draft: Draft, round: number): boolean {
    const isStale = (node: ts.Node): boolean | 'quit' =>
      ts.isStatement(node)
        ? 'quit'
        : ts.isExpression(node) &&
          this.annotatedTargetsOf(node, draft).some((slot) => this.respell(slot, draft, round));
    return ts.findAncestor(gaps.length ? expression : expression.parent, isStale) !== undefined;
  }

  /** What one placeholder is given from another has a type only once that one is annotated. Says whether it now has. */
  fillIn(slot: Slot, draft: Draft, round: number): boolean {
    if (this.latest.has(slot)) return false;
    const [stored, lists] = [this.storedIn(slot), listsAssignedTo(slot, this.graph)];
    const isUntold = (value: ts.Expression): boolean =>
      !isPlaceholderValue(value) && contentsOf(value, this.graph.checker).every(isNever);
    const told = (values: ts.Expression[]): ts.Expression[] =>
      values.flatMap((value) => {
        const edited = draft.nodeFor(siteOf(value)) as ts.Expression;
        return isUntold(value) && contentsOf(edited, draft.checker).some(isAny) ? [] : edited;
      });
    const type = typeOfValues(told(stored), draft.nodeFor(siteOf(slot.node))!, draft.checker, told(lists));
    if (!type || /\bany\b/.test(type.text)) return false;
    this.latest.set(slot, { type, round });
    return true;
  }

  private annotatedTargetsOf(value: ts.Expression, draft: Draft): Slot[] {
    const { places, slots } = this.graph;
    const original = draft.originalOf(value) as ts.Expression | undefined;
    const targets = (original ? places.targetsOf(original) : [])
      .map((place) => slots.storedAt(place))
      .filter((slot): slot is Slot => typeof slot === 'object')
      .filter((slot) => slots.isPlaceholder(slot) || slots.isEvolving(slot.node));
    const expected = targets.length > 0 && draft.checker.getContextualType(value);
    const isWrittenByPlan = (type: ts.Type): boolean =>
      (type.getNumberIndexType() ?? type)
        .getSymbol()
        ?.declarations?.some((it) => ts.isTypeLiteralNode(it) && !draft.originalOf(it)) ?? false;
    const hasParts = (type: ts.Type): boolean =>
      isWrittenByPlan(type) || isCallable(type) || !!(type as ts.TypeReference).target?.typeParameters?.length;
    return expected && valuesOf(expected).some(hasParts) ? targets : [];
  }

  /** Says whether the draft gives the stored values another type than the annotation has. */
  respell(slot: Slot, draft: Draft, round: number): boolean {
    const known = this.latest.get(slot);
    if (known?.round === round) return true;
    if (!known && this.isDeclared(slot)) return false;
    const stored = this.storedIn(slot);
    const stale = known?.type ?? typeOfValues(stored, slot.node, this.graph.checker);
    const edited = stored.map((value) => draft.nodeFor(siteOf(value)) as ts.Expression);
    const type = typeOfValues(edited, draft.nodeFor(siteOf(slot.node))!, draft.checker);
    if (!stale || !type || type.text === stale.text) return false;
    // In the draft, the stale annotation's imports are in place.
    this.latest.set(slot, { type: { ...type, imports: [...stale.imports, ...type.imports] }, round });
    return true;
  }
}
