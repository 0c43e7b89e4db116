// `filter` is how code drops nulls from a list or a stream, and the compiler seldom sees it.
import { ts } from 'ts-morph';
import { BOTH, type Nulls } from '../language/nulls';
import { bare, isFunctionLiteral, lastNameOf, returnsOf, textOf } from '../language/syntax';
import { Narrowing } from './narrowing';

/** An element is kept if the condition holds of the item. */
interface Criterion {
  item: ts.Expression;
  condition: ts.Expression;
}

const calleeOf = (node: ts.Node): string | undefined =>
  ts.isCallExpression(node) ? textOf(lastNameOf(node.expression)) : undefined;

const isCallOf = (node: ts.Node, name: string): node is ts.CallExpression => calleeOf(node) === name;

/** Whether the node is `list.filter(…)`. */
export function isFiltered(node: ts.Node): boolean {
  const call = ts.isExpression(node) ? bare(node) : node;
  return isCallOf(call, 'filter') && ts.isPropertyAccessExpression(call.expression);
}

/** The nulls that cannot come out of `list.filter(test)`, or of an RxJS `pipe` with a `filter(test)` in it. */
export const nullsDroppedBy = (node: ts.Node, checker: ts.TypeChecker): Nulls =>
  criteriaOf(node, checker).reduce(
    (nulls, { item, condition }) => nulls | (BOTH & ~new Narrowing(checker).passing(condition, true, item)),
    0,
  );

export const keepsOnlyTruthy = (node: ts.Node, checker: ts.TypeChecker): boolean =>
  criteriaOf(node, checker).some(({ item, condition }) => condition.getText().replace(/^!!/, '') === item.getText());

function criteriaOf(node: ts.Node, checker: ts.TypeChecker): Criterion[] {
  if (isCallOf(node, 'filter')) return isFiltered(node) ? criterionOf(node, checker) : [];
  if (!isCallOf(node, 'pipe')) return [];
  const lastChange = node.arguments.findLastIndex((it) => !KEEP_VALUES.has(calleeOf(it) ?? ''));
  return node.arguments.slice(lastChange + 1).flatMap((it) => (isCallOf(it, 'filter') ? criterionOf(it, checker) : []));
}

/** The operators of RxJS 6 and 7, and Angular's one, that emit nothing but what they were given. */
const KEEP_VALUES = new Set(
  `audit auditTime debounce debounceTime delay delayWhen distinct distinctUntilChanged distinctUntilKeyChanged filter
  finalize observeOn retry sample sampleTime share shareReplay skip skipLast skipUntil skipWhile subscribeOn take
  takeLast takeUntil takeUntilDestroyed takeWhile tap throttle throttleTime throwIfEmpty`.split(/\s+/),
);

function criterionOf({ arguments: [test] }: ts.CallExpression, checker: ts.TypeChecker): Criterion[] {
  if (!test) return [];
  // It is as if the element itself were the condition.
  if (ts.isIdentifier(test) && test.text === 'Boolean') return [{ item: test, condition: test }];
  const fn = isFunctionLiteral(test) ? test : checker.getTypeAtLocation(test).getCallSignatures()[0]?.declaration;
  if (!fn || ts.isJSDocSignature(fn)) return [];
  const item = fn.parameters[0]?.name;
  const [kept, ...others] = returnsOf(fn);
  if (!item || !ts.isIdentifier(item) || !kept || others.length > 0) return [];
  return [{ item, condition: (isCallOf(kept, 'Boolean') && kept.arguments[0]) || kept }];
}
