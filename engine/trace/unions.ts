// Which type of a union a value is. Each has declarations of its own, and a null belongs to one of them.
import { ts } from 'ts-morph';
import { memoized } from '../base/memoized';
import { isOptional, isPrimitive, valuesOf } from '../language/nulls';
import { bare, dottedPathOf, initializerOf, nameOf } from '../language/syntax';
import type { Place } from './place';

type Literal = ts.ObjectLiteralExpression | ts.JsxAttributes;

/** Enough members to tell which type of a union a literal is. */
const MEMBERS_COMPARED = 48;

/** The likeliest first: of those whose tags the literal has, the one that shares the most members with it. */
export const byLikeness = memoized((literal: Literal, options: ts.Type[], checker: ts.TypeChecker): ts.Type[] => {
  const members = [...literal.properties].slice(0, MEMBERS_COMPARED).map((member) => ({
    name: nameOf(member) ?? '',
    tag: tagOf(initializerOf(member) ?? (member as ts.JsxAttribute).initializer, checker),
  }));
  const likenessOf = (option: ts.Type): number =>
    members.reduce((sum, { name, tag }) => {
      const member = checker.getPropertyOfType(option, name);
      const wanted = member && checker.getTypeOfSymbol(member);
      // `href?: never` keeps a member out of one option.
      if (wanted && isOptional(member) && valuesOf(wanted).length === 0 && !tag) return sum;
      const isOther = wanted && tag && !checker.isTypeAssignableTo(tag, wanted);
      return sum + (isOther ? -MEMBERS_COMPARED : wanted ? 1 : 0);
    }, 0);
  const likeness = new Map(options.map((option) => [option, likenessOf(option)]));
  return [...options].sort((a, b) => likeness.get(b)! - likeness.get(a)!);
});

/** The type of a plain value, as in `type: 'loaded'`, `kind: Kind.Text` or `ok: false`. Others are dear to compare. */
function tagOf(given: ts.Expression | undefined, checker: ts.TypeChecker): ts.Type | undefined {
  const value = given && ts.isJsxExpression(given) ? given.expression : given;
  if (value && ts.isStringLiteral(value)) return checker.getStringLiteralType(value.text);
  const isPlain = value && (ts.isToken(value) || dottedPathOf(value, bare) !== undefined);
  const types = isPlain ? valuesOf(checker.getTypeAtLocation(value)) : [];
  return types.every(isPrimitive) ? types[0] : undefined;
}

/** Of `string[] | Date[]`, or of several tuples, the first that takes the values which the literal has beside its nulls. */
export function listLike(
  literal: ts.ArrayLiteralExpression,
  views: Place[],
  checker: ts.TypeChecker,
): Place | undefined {
  const lists = views.filter(({ node }) => ts.isArrayTypeNode(node) || ts.isTupleTypeNode(node));
  return lists.length < 2 ? undefined : lists.find(({ node }) => fitTestOf(literal, checker)(node));
}

/** Each element of the literal asks, so the answer for a list's type is kept. */
const fitTestOf = memoized(({ elements }: ts.ArrayLiteralExpression, checker: ts.TypeChecker) => {
  const given = elements.slice(0, MEMBERS_COMPARED).map((it) => checker.getTypeAtLocation(it).getNonNullableType());
  return memoized((list: ts.Node): boolean => {
    const taken = checker.getTypeArguments(checker.getTypeFromTypeNode(list as ts.TypeNode) as ts.TypeReference);
    const takenAt = (index: number): ts.Type | undefined => taken[ts.isTupleTypeNode(list) ? index : 0];
    return given.every((type, index) => takenAt(index) && checker.isTypeAssignableTo(type, takenAt(index)!));
  });
});

/** In `Action<'saved', User> | Action<'failed', Error>`, the place that spells this one, and so has its arguments. */
export const spelledAs = (type: ts.Type, views: Place[], checker: ts.TypeChecker): Place | undefined =>
  views.find(
    ({ role, node }) =>
      role === 'written' && ts.isTypeReferenceNode(node) && checker.getTypeFromTypeNode(node) === type,
  );
