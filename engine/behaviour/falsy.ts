import { ts } from 'ts-morph';
import { isAny, valuesOf } from '../language/nulls';

/** `0` stands for `NaN` too. */
export type Falsy = '""' | '0' | 'false' | '0n';

const { TypeFlags } = ts;

/** The falsy values other than null and undefined that a type admits; undefined when it could be anything. */
export function falsyValuesOf(type: ts.Type, checker: ts.TypeChecker): Set<Falsy> | undefined {
  const samples: [Falsy, ts.Type, ts.TypeFlags][] = [
    ['""', checker.getStringLiteralType(''), TypeFlags.StringLike],
    ['0', checker.getNumberLiteralType(0), TypeFlags.NumberLike],
    ['false', checker.getFalseType(), TypeFlags.BooleanLike],
    ['0n', checker.getBigIntLiteralType({ negative: false, base10Value: '0' }), TypeFlags.BigIntLike],
  ];
  const known = checker.getBaseConstraintOfType(type) ?? type;
  // A function that is declared to return void may return anything.
  const isOpen = (member: ts.Type): boolean =>
    isAny(member) || (member.flags & (TypeFlags.Instantiable | TypeFlags.Void) & ~TypeFlags.StringLike) !== 0;
  if (known.isUnion() ? known.types.some(isOpen) : isOpen(known)) return undefined;

  const found = new Set<Falsy>();
  for (const member of valuesOf(known)) {
    const parts = member.isIntersection() ? member.types : [member];
    for (const [falsy, sample, family] of samples) {
      // A branded primitive or an enum's member is judged by its primitive. `{}` and `Iterable<string>` admit one.
      const primitive = parts.find(({ flags }) => flags & family);
      const admits =
        primitive?.isStringLiteral() || primitive?.isNumberLiteral()
          ? !primitive.value
          : checker.isTypeAssignableTo(sample, primitive ?? member);
      if (admits) found.add(falsy);
    }
  }
  return found;
}
