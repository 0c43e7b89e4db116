import type { ts } from 'ts-morph';
import type { TypeText } from '../../engine/base/site';
import { groupBy } from '../../engine/base/group-by';
import { fixedElementsOf, nullsNamedBy, UNDEFINED } from '../../engine/language/nulls';
import { arrayOf, intersectionOf, literalOf, orNulls, shortTypeOf, typeText } from '../../engine/language/type-text';
import type { Culprit, Gap } from '../transform';

/** With more, the cast is no longer read at a glance. */
const MAX_MEMBERS = 4;

/** `[number, string]`, for a tuple that is spread over parameters which refuse its nulls. */
export function withElementsPresent({ expression, gaps }: Culprit, checker: ts.TypeChecker): TypeText | undefined {
  const isOwn = ({ path, nulls }: Gap): boolean => path.length === 1 && nulls !== 0;
  const elements = gaps.every(isOwn) ? fixedElementsOf(expression, checker) : undefined;
  const types = elements?.map((element, position) => {
    const refused = gaps.find(({ path: [step] }) => step.to === 'spread' && step.index === position)?.nulls;
    const value = typeText(refused ? element.getNonNullableType() : element, expression, checker);
    return value && refused ? orNulls(value, nullsNamedBy(element) & ~refused) : value;
  });
  if (!types?.every((type) => type !== undefined)) return undefined;
  return { text: `[${types.map(({ text }) => text).join(', ')}]`, imports: types.flatMap(({ imports }) => imports) };
}

/** `Item & { price: number }`, or a list of that: the value's own type, for a target that has no name. */
export function withMembersPresent(
  { expression, gaps, unexplained }: Culprit,
  checker: ts.TypeChecker,
): TypeText | undefined {
  const whole = checker.getTypeAtLocation(expression).getNonNullableType();
  const isList = checker.isArrayType(whole);
  const owner = isList ? whole.getNumberIndexType()! : whole;
  const byName = groupBy(gaps, ({ path, nulls }) => {
    const [step, deeper] = path.slice(isList ? 1 : 0);
    return nulls && !deeper && step?.to === 'member' ? step.name : undefined;
  });
  if (unexplained || byName.size === 0 || byName.size > MAX_MEMBERS) return undefined;
  const own = isList ? typeText(owner, expression, checker) : shortTypeOf(expression, checker, owner);
  if (!own) return undefined;
  const members: TypeText[] = [];
  for (const [name, refusals] of byName) {
    const member = name && /^[\w$]+$/.test(name) && owner.getProperty(name);
    const held = member && checker.getTypeOfSymbol(member);
    const value = held && typeText(held.getNonNullableType(), expression, checker);
    if (!value) return undefined;
    const kept = refusals.reduce((nulls, gap) => nulls & ~gap.nulls, nullsNamedBy(held));
    const { text, imports } = orNulls(value, kept & ~UNDEFINED);
    members.push({ text: `${name}${kept & UNDEFINED ? '?' : ''}: ${text}`, imports });
  }
  const type = intersectionOf(own, literalOf(members));
  return isList ? arrayOf(type) : type;
}
