import { ts } from 'ts-morph';
import type { TypeText } from '../../engine/base/site';
import { isAny, isNever, nullsNamedBy, valuesOf } from '../../engine/language/nulls';
import { isEmptyArray } from '../../engine/language/syntax';
import { arrayOf, orNulls, plainType, typeText, unionOf } from '../../engine/language/type-text';
import type { Decision } from '../transform';

export type Annotation = Extract<Decision, { kind: 'annotate' }>;

/** What the placeholder was without the flag. */
const ANY = plainType('any');
const MAX_MEMBERS = 3;

/** The type that a declaration or an array literal is meant to have, from what it is given and where it goes. */
export function intendedType(decision: Annotation, checker: ts.TypeChecker): TypeText {
  const { holder, nulls } = decision;
  if (decision.whole) return typeText(decision.whole, holder, checker) ?? ANY;
  const isArray = ts.isArrayLiteralExpression(holder);
  const own = isArray || decision.definite ? undefined : checker.getTypeAtLocation(holder);
  const type = (!decision.imprecise && preciseType(decision, own, checker)) || ANY;
  const nullable = orNulls(type, nulls | (own ? nullsNamedBy(own) : 0));
  return isArray ? arrayOf(nullable) : nullable;
}

/** A member that is read in a loop can be `any` only because its narrowed type depends on itself. */
function typeOfStored(value: ts.Expression, checker: ts.TypeChecker): ts.Type {
  const type = checker.getTypeAtLocation(value);
  const member = isAny(type) && ts.isPropertyAccessExpression(value) && checker.getSymbolAtLocation(value.name);
  return member ? checker.getTypeOfSymbol(member) : type;
}

function preciseType(
  { holder, stored, handedOn }: Annotation,
  own: ts.Type | undefined,
  checker: ts.TypeChecker,
): TypeText | undefined {
  const spell = (type: ts.Type): TypeText | undefined => {
    const printed = typeText(checker.getNonNullableType(type), holder, checker);
    // An `any` for each member says less than one for the whole, and `never` is another placeholder showing through.
    return printed && !/\bnever\b|\bany\b.*\bany\b|: (null|undefined)\b/.test(printed.text) ? printed : undefined;
  };
  if (own && valuesOf(own).length && !isAny(own)) return spell(own);

  const given = stored
    .filter((value) => !isEmptyArray(value))
    .map((value) =>
      checker.getWidenedType(
        checker.getBaseTypeOfLiteralType(checker.getNonNullableType(typeOfStored(value, checker))),
      ),
    )
    .filter((type) => !isNever(type));
  // `[x, y]` is an array on its own, and a tuple where one is expected.
  const fits = (value: ts.Type, type: ts.Type): boolean =>
    checker.isTypeAssignableTo(value, type) || (checker.isArrayType(value) && checker.isTupleType(type));
  const expected = handedOn
    .flatMap((value) => {
      const context = checker.getContextualType(value);
      const type = context && checker.getNonNullableType(context);
      return (ts.isArrayLiteralExpression(holder) ? type?.getNumberIndexType() : type) ?? [];
    })
    .filter((type) => !isAny(type) && !isNever(type) && given.every((value) => fits(value, type)))
    .map(spell)
    .find(Boolean);

  const widest = given.filter((type, index) =>
    given.every(
      (other, at) =>
        at === index ||
        !checker.isTypeAssignableTo(type, other) ||
        (at > index && checker.isTypeAssignableTo(other, type)),
    ),
  );
  const members = given.some(isAny) || widest.length > MAX_MEMBERS ? [] : widest.map(spell);
  const inferred = members.length && members.every(Boolean) ? unionOf(members as TypeText[]) : undefined;
  const isNamed = inferred && !/[{[]/.test(inferred.text) && members.length === 1;
  return isNamed ? inferred : (expected ?? inferred);
}
