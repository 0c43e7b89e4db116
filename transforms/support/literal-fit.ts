import { ts } from 'ts-morph';
import { isOptional, valuesOf } from '../../engine/language/nulls';
import { initializerOf, leavesOf } from '../../engine/language/syntax';

/**
 * Whether the value would be of the type, nulls aside, once that is written where it is stored. Until then a literal's
 * members are inferred on their own: `kind: 'row'` as a string, and `name: user?.name` with its `undefined`.
 */
export const wouldFit = (value: ts.Expression, type: ts.Type, checker: ts.TypeChecker): boolean =>
  leavesOf(value).every(
    (leaf) =>
      fitsButForNulls(checker.getTypeAtLocation(leaf), type, checker) ||
      valuesOf(type).some((option) => partsWouldFit(leaf, option, checker)),
  );

function partsWouldFit(literal: ts.Expression, type: ts.Type, checker: ts.TypeChecker): boolean {
  if (ts.isArrayLiteralExpression(literal)) {
    const element = checker.isArrayType(type) && type.getNumberIndexType();
    return !!element && literal.elements.every((it) => !ts.isSpreadElement(it) && wouldFit(it, element, checker));
  }
  if (!ts.isObjectLiteralExpression(literal)) return false;
  const own = checker.getTypeAtLocation(literal);
  return (
    type.getProperties().every((member) => isOptional(member) || own.getProperty(member.name)) &&
    own.getProperties().every((member) => {
      const wanted = type.getProperty(member.name);
      if (!wanted) return false;
      const written = member.valueDeclaration?.parent === literal && initializerOf(member.valueDeclaration);
      const taken = checker.getTypeOfSymbol(wanted);
      return written
        ? wouldFit(written, taken, checker)
        : fitsButForNulls(checker.getTypeOfSymbol(member), taken, checker);
    })
  );
}

const fitsButForNulls = (given: ts.Type, wanted: ts.Type, checker: ts.TypeChecker): boolean =>
  checker.isTypeAssignableTo(given.getNonNullableType(), wanted);
