import { ts } from 'ts-morph';
import type { Fix } from '../../transforms/fix';
import type { TypeText } from '../base/site';
import { quote, siteOf, textOf } from '../language/syntax';
import { intersectionOf, literalOf, typeQueryFor, typeText } from '../language/type-text';
import type { FlowGraph } from '../trace/graph';
import type { Slot, Value } from '../trace/vertices';
import { testsOn } from './evidence';
import { chainTo } from './explain';
import { isQuery } from './loading';
import type { Verdict } from './verdict';

/** A cast is wordier than a `!`, so it has to replace a few of them. */
const MIN_ASSERTIONS = 3;

/** A destructured name has no place for a `!`. One that is asserted again and again is cast where it is bound. */
export function bindingCasts(asserted: ReadonlyMap<Value, number>, verdict: Verdict, graph: FlowGraph): Fix[] {
  const uses = new Map<Slot, Value[]>();
  for (const value of asserted.keys()) {
    const [slot] = verdict.stops.has(value) && ts.isIdentifier(value.node) ? graph.slotsReadBy(value.node) : [];
    if (slot && ts.isBindingElement(slot.node) && !slot.stores.length)
      uses.set(slot, [...(uses.get(slot) ?? []), value]);
  }
  const patterns = new Map<ts.Node, Slot[]>();
  for (const [slot, values] of uses) {
    const pattern = slot.node.parent;
    // A tag takes no `!` either, and would be suppressed.
    const isWorthIt =
      values.length >= MIN_ASSERTIONS || values.some(({ node }) => ts.isJsxOpeningLikeElement(node.parent));
    if (isWorthIt && !testsOn(slot, graph).length) patterns.set(pattern, [...(patterns.get(pattern) ?? []), slot]);
  }
  return [...patterns].flatMap(([pattern, slots]) => {
    const { parent: declaration } = pattern;
    const value =
      ts.isObjectBindingPattern(pattern) &&
      ts.isVariableDeclaration(declaration) &&
      !declaration.type &&
      declaration.initializer;
    // A query's data is there after a test of its flag, and not where it is bound.
    const type =
      value &&
      !(ts.isCallExpression(value) && isQuery(value, graph.checker)) &&
      narrowedType(
        value,
        slots.map(({ node }) => node as ts.BindingElement),
        graph.checker,
      );
    if (!type) return [];
    const [first] = uses.get(slots[0])!;
    const reason = `${quote(first.node)} is used with no test, so it is asserted where it is bound.`;
    return {
      transform: 'precise-cast',
      code: asserted.get(first)!,
      site: siteOf(value),
      reason,
      risk: 'low',
      chain: chainTo(first, verdict).chain,
      type,
    };
  });
}

/** `typeof props & { size: number }` */
function narrowedType(value: ts.Expression, names: ts.BindingElement[], checker: ts.TypeChecker): TypeText | undefined {
  const typeOf = (node: ts.Node): TypeText | undefined =>
    typeText(checker.getTypeAtLocation(node).getNonNullableType(), value, checker);
  const own = checker.getTypeAtLocation(value);
  const byName = own === own.getNonNullableType() ? typeQueryFor(value, checker) : undefined;
  const whole = [typeOf(value), byName]
    .filter((type) => type !== undefined)
    .sort((a, b) => a.text.length - b.text.length)[0];
  const members = names.flatMap((element) => {
    const [key, type] = [textOf(element.propertyName ?? element.name), typeOf(element.name)];
    return key && /^[\w$]+$/.test(key) && type ? { ...type, text: `${key}: ${type.text}` } : [];
  });
  if (!whole || members.length < names.length) return undefined;
  return intersectionOf(whole, literalOf(members));
}
