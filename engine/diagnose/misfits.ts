import { ts } from 'ts-morph';
import type { Culprit } from '../../transforms/transform';
import { BOTH, isOptional, nullsAcceptedBy, nullsIn, valuesOf, type Nulls } from '../language/nulls';
import { initializerOf, nameOf, namesAfter, typeBranchesOf } from '../language/syntax';
import { compareTypes, lightest, weightOf } from './gaps';

/** Descends through literals and branches to the smallest expressions that do not fit. */
export function blameValue(
  expression: ts.Expression,
  target: ts.Type,
  checker: ts.TypeChecker,
  refused: Nulls = BOTH,
): Culprit[] {
  const type = checker.getTypeAtLocation(expression);
  if (checker.isTypeAssignableTo(type, target)) return [];
  const { gaps, unexplained } = compareTypes(type, target, checker);
  const nulls = nullsIn(type, checker) & ~nullsAcceptedBy(target) & refused;
  const nested = gaps.filter((gap) => gap.path.length || !gap.nulls);
  const own: Culprit[] = nulls ? [{ expression, target, nulls, gaps: [] }] : [];
  if (!nested.length && !unexplained) return own;
  let inner = partsOf(expression, target, checker);
  if (!inner.length && !unexplained) inner = partsAgainstNearest(expression, target, checker);
  return inner.length ? [...own, ...inner] : [{ expression, target, nulls, gaps: nested, unexplained }];
}

/** Where a literal is given as a `T` whose constraint is a union, its members are expected to be no more than they are. */
function partsAgainstNearest(expression: ts.Expression, target: ts.Type, checker: ts.TypeChecker): Culprit[] {
  const options = ts.isObjectLiteralExpression(expression) ? valuesOf(target) : [];
  if (options.length < 2) return [];
  const type = checker.getTypeAtLocation(expression);
  const nearest = lightest(options, (it) => weightOf(compareTypes(type, it, checker)));
  return nearest ? partsOf(expression, nearest, checker) : [];
}

export function partsOf(expression: ts.Expression, target: ts.Type, checker: ts.TypeChecker): Culprit[] {
  const within = (value: ts.Expression | undefined, expected = value && checker.getContextualType(value)): Culprit[] =>
    value && expected ? blameValue(value, expected, checker) : [];
  if (ts.isObjectLiteralExpression(expression)) {
    const [only, other] = valuesOf(target);
    return expression.properties.flatMap((member) => {
      if (ts.isSpreadAssignment(member)) {
        const spread = member.expression;
        const isSpelledOut = ts.isObjectLiteralExpression(spread);
        return isSpelledOut ? partsOf(spread, target, checker) : blameSpread(member, target, checker);
      }
      const wanted = only && !other ? checker.getPropertyOfType(only, nameOf(member) ?? '') : undefined;
      const type = wanted && checker.getTypeOfSymbol(wanted);
      return within(initializerOf(member), type).map((it) => (it.target === type ? { ...it, member: wanted } : it));
    });
  }
  if (ts.isArrayLiteralExpression(expression)) {
    const [only, other] = valuesOf(target);
    const isTuple = only && checker.isTupleType(only) && !expression.elements.some(ts.isSpreadElement);
    const isList = only && !other && (isTuple || checker.isArrayType(only) || only.getSymbol()?.name === 'Iterable');
    const elements = isList ? checker.getTypeArguments(only as ts.TypeReference) : [];
    return expression.elements.flatMap((value, index) => {
      if (!ts.isSpreadElement(value)) return within(value, elements[isTuple ? index : 0]);
      // A set that is spread cannot be held against the list, which then answers as a whole.
      const isComparable = valuesOf(checker.getTypeAtLocation(value.expression)).every((it) =>
        checker.isArrayLikeType(it),
      );
      return isComparable ? within(value.expression, target) : [];
    });
  }
  const branches = typeBranchesOf(expression);
  return branches.flatMap((branch) => blameValue(branch, target, checker, 0));
}

/** A spread answers only for the members that it has, and that nothing after it replaces. */
function blameSpread(spread: ts.SpreadAssignment, target: ts.Type, checker: ts.TypeChecker): Culprit[] {
  const { expression, parent: owner } = spread;
  const whole = compareTypes(checker.getTypeAtLocation(owner), target, checker);
  const type = checker.getTypeAtLocation(expression);
  const replaced = new Set(namesAfter(spread));
  const defaulted = new Set(owner.properties.map(nameOf));
  const misfits = (name: string): boolean => {
    const given = checker.getNonNullableType(type).getProperty(name);
    const wanted = defaulted.has(name) && target.getNonNullableType().getProperty(name);
    if (!given || !wanted) return given !== undefined;
    // What does not fit may be the member before the spread, which stands in for a missing one.
    const taken = checker.getTypeOfSymbol(wanted);
    const room = isOptional(given) ? checker.getNullableType(taken, ts.TypeFlags.Undefined) : taken;
    return !checker.isTypeAssignableTo(checker.getTypeOfSymbol(given), room);
  };
  const gaps = whole.gaps.filter(
    ({ path: [first] }) => first?.to === 'member' && first.name && !replaced.has(first.name) && misfits(first.name),
  );
  // Spreading a null is allowed, and makes every member optional.
  const isNeeded = (member: ts.Symbol): boolean => !isOptional(member) && !defaulted.has(member.name);
  const mustSupply = valuesOf(target).some((wanted) => checker.getApparentType(wanted).getProperties().some(isNeeded));
  const nulls = mustSupply && (gaps.length || whole.unexplained) ? nullsIn(type, checker) : 0;
  return nulls ? [{ expression, nulls, gaps: [] }] : gaps.length ? [{ expression: owner, target, nulls: 0, gaps }] : [];
}
