import { ts } from 'ts-morph';

/** A set of the two nullish values, as bits. */
export type Nulls = number;
export const NULL: Nulls = 1;
export const UNDEFINED: Nulls = 2;
export const BOTH: Nulls = NULL | UNDEFINED;

export const membersOf = (type: ts.Type): readonly ts.Type[] => (type.isUnion() ? type.types : [type]);
export const isAny = (type: ts.Type): boolean => (type.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown)) !== 0;
export const isNever = (type: ts.Type): boolean => (type.flags & ts.TypeFlags.Never) !== 0;

export const isPrimitive = (type: ts.Type): boolean =>
  !isAny(type) && !(type.flags & (ts.TypeFlags.StructuredType | ts.TypeFlags.Instantiable | ts.TypeFlags.NonPrimitive));

export const isCallable = (type: ts.Type): boolean => type.getCallSignatures().length > 0;

/** The nulls that the type spells out. */
export function nullsNamedBy(type: ts.Type): Nulls {
  let nulls = 0;
  for (const { flags } of membersOf(type)) {
    if (flags & ts.TypeFlags.Null) nulls |= NULL;
    if (flags & (ts.TypeFlags.Undefined | ts.TypeFlags.Void)) nulls |= UNDEFINED;
  }
  return nulls;
}

/** The nulls that a value of the type can be, also through the constraint of a generic type. */
export function nullsIn(type: ts.Type, checker: ts.TypeChecker): Nulls {
  let nulls = nullsNamedBy(type);
  for (const member of membersOf(type)) {
    const constraint = member.flags & ts.TypeFlags.Instantiable && checker.getBaseConstraintOfType(member);
    if (constraint) nulls |= nullsNamedBy(constraint);
  }
  return nulls;
}

/** The nulls that can be stored in the type. */
export const nullsAcceptedBy = (type: ts.Type): Nulls => (isAny(type) ? BOTH : nullsNamedBy(type));

/** The members of the type that are not null or undefined. */
export const valuesOf = (type: ts.Type): ts.Type[] => membersOf(type).filter((member) => !nullsNamedBy(member));

/** The same for a type as it is written. */
export const writtenValuesOf = (type: ts.TypeNode): ts.TypeNode[] =>
  (ts.isUnionTypeNode(type) ? type.types : [type]).filter((member) => !/^(null|undefined)$/.test(member.getText()));

export function spell(nulls: Nulls, separator = ' | '): string {
  return [nulls & NULL && 'null', nulls & UNDEFINED && 'undefined'].filter(Boolean).join(separator);
}

export const isOptional = (symbol: ts.Symbol): boolean => (symbol.flags & ts.SymbolFlags.Optional) !== 0;

export function hasForCertain(type: ts.Type, name: string): boolean {
  const member = type.getProperty(name);
  return member !== undefined && !isOptional(member);
}

/** The types in a value that is a tuple with no rest. */
export function fixedElementsOf(value: ts.Expression, checker: ts.TypeChecker): readonly ts.Type[] | undefined {
  const type = checker.getTypeAtLocation(value) as ts.TupleTypeReference;
  const isFixed = checker.isTupleType(type) && !(type.target.combinedFlags & ts.ElementFlags.Variable);
  return isFixed ? checker.getTypeArguments(type).slice(0, type.target.fixedLength) : undefined;
}

/**
 * The position of the parameter that each argument goes to. A tuple that is spread takes one for each element. A list
 * takes one: the compiler lets it go only to a rest parameter, which takes all that follows too.
 */
export function positionsOf(values: readonly ts.Expression[], checker: ts.TypeChecker): number[] {
  let next = 0;
  return values.map((value) => {
    const position = next;
    next += (ts.isSpreadElement(value) ? fixedElementsOf(value.expression, checker)?.length : undefined) ?? 1;
    return position;
  });
}

export const isPromise = (type: ts.Type): boolean => /^Promise(Like)?$/.test(type.getSymbol()?.name ?? '');

/** A promise, or anything else that `await` unwraps, as the queries of Prisma and Mongoose. */
export const isThenable = (type: ts.Type, checker: ts.TypeChecker): boolean =>
  type.getProperty('then') !== undefined && (checker.getAwaitedType(type) ?? type) !== type;
