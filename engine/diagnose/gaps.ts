import { ts } from 'ts-morph';
import type { Descent, Gap } from '../../transforms/transform';
import {
  isNever,
  isOptional,
  isPromise,
  isThenable,
  nullsAcceptedBy,
  nullsIn,
  UNDEFINED,
  valuesOf,
} from '../language/nulls';

const MAX_DEPTH = 6;
/** Comparisons for one error. Large recursive types would otherwise take minutes. */
const BUDGET = 300;

export interface Mismatch {
  gaps: Gap[];
  /** Some part differs in a way that null does not explain. */
  unexplained: boolean;
}

const FITS: Mismatch = { gaps: [], unexplained: false };
const UNEXPLAINED: Mismatch = { gaps: [], unexplained: true };

const merge = (parts: Mismatch[]): Mismatch => ({
  gaps: parts.flatMap((part) => part.gaps),
  unexplained: parts.some((part) => part.unexplained),
});

/** `NoInfer<User>` takes what a `User` does. */
const withoutNoInfer = (type: ts.Type): ts.Type =>
  type.flags & ts.TypeFlags.Substitution ? (type as ts.SubstitutionType).baseType : type;

export const weightOf = ({ gaps, unexplained }: Mismatch): number =>
  gaps.length + (unexplained ? 1000 : 0) - (unexplained && gaps.length ? 500 : 0);

export const lightest = <T>(candidates: T[], weigh: (candidate: T) => number): T | undefined =>
  candidates.reduce<T | undefined>(
    (best, next) => (best === undefined || weigh(next) < weigh(best) ? next : best),
    undefined,
  );

/** Finds the parts of a source type that keep it from being assigned to a target. */
export function compareTypes(source: ts.Type, target: ts.Type, checker: ts.TypeChecker): Mismatch {
  const mismatch = new Comparison(checker).compare(source, target, []);
  return mismatch.gaps.length || checker.isTypeAssignableTo(source, target) ? mismatch : UNEXPLAINED;
}

class Comparison {
  private budget = BUDGET;
  private readonly seen = new Map<ts.Type, Set<ts.Type>>();

  constructor(private readonly checker: ts.TypeChecker) {}

  compare(source: ts.Type, target: ts.Type, path: Descent[]): Mismatch {
    const { checker } = this;
    if (checker.isTypeAssignableTo(source, target)) return FITS;
    const nulls = nullsIn(source, checker) & ~nullsAcceptedBy(target);
    const value = checker.getNonNullableType(source);
    const own = nulls ? { gaps: [{ path, nulls, type: source, isCertain: isNever(value) }], unexplained: false } : FITS;
    if (nulls && (isNever(value) || checker.isTypeAssignableTo(value, target))) return own;
    if (isNever(target) || !valuesOf(target).length)
      return merge([own, { gaps: [{ path, nulls: 0 }], unexplained: false }]);
    if (path.length >= MAX_DEPTH || this.budget-- <= 0) return merge([own, UNEXPLAINED]);

    const misfits = valuesOf(source).filter((member) => !checker.isTypeAssignableTo(member, target));
    const parts = misfits.map((member) => {
      const awaiting = this.awaitingOf(member, target);
      if (awaiting) {
        const [given, wanted] = [member, target].map((type) => checker.getAwaitedType(type) ?? type);
        return this.compare(given, wanted, [...path, awaiting]);
      }
      const candidates = valuesOf(target).map((option) => this.compareStructure(member, option, path));
      return lightest(candidates, weightOf) ?? UNEXPLAINED;
    });
    return merge([own, ...parts]);
  }

  /** Where a value or a promise of it will do, or a query is given as a promise, it is the value that does not fit. */
  private awaitingOf(given: ts.Type, target: ts.Type): Descent | undefined {
    const promise = valuesOf(target).find(isPromise);
    if (!promise || !isThenable(given, this.checker)) return undefined;
    if (!valuesOf(target).every(isPromise)) return { to: 'awaited' };
    return isPromise(given) ? undefined : { to: 'argument', generic: promise.symbol, index: 0 };
  }

  private compareStructure(given: ts.Type, wanted: ts.Type, path: Descent[]): Mismatch {
    const { checker } = this;
    const target = withoutNoInfer(wanted);
    const source = given.flags & ts.TypeFlags.Instantiable ? checker.getBaseConstraintOfType(given) : given;
    if (source && source !== given && source.isUnion()) return this.compare(source, target, path);
    if (!source || !(source.flags & ts.TypeFlags.StructuredType) || !(target.flags & ts.TypeFlags.StructuredType))
      return UNEXPLAINED;
    // A pair that is being compared further up has its gaps reported there.
    const compared = this.seen.get(source) ?? new Set();
    if (compared.has(target)) return FITS;
    this.seen.set(source, compared.add(target));
    const mismatch = this.compareArguments(source, target, path) ?? this.compareMembers(source, target, path);
    compared.delete(target);
    return mismatch;
  }

  private compareArguments(source: ts.Type, target: ts.Type, path: Descent[]): Mismatch | undefined {
    const { checker } = this;
    const argumentsOf = (type: ts.Type): readonly ts.Type[] => checker.getTypeArguments(type as ts.TypeReference);
    const isList = (type: ts.Type): boolean => checker.isArrayType(type) || checker.isTupleType(type);
    if (isList(source) && isList(target)) {
      const isTuple = checker.isTupleType(target);
      return merge(
        argumentsOf(source).map((element, index) => {
          const expected = argumentsOf(target)[isTuple ? index : 0];
          return expected ? this.compare(element, expected, [...path, { to: 'element', index }]) : UNEXPLAINED;
        }),
      );
    }
    const generic = (source as ts.TypeReference).target;
    if (!generic?.typeParameters?.length || generic !== (target as ts.TypeReference).target || !generic.symbol)
      return undefined;
    const mismatch = merge(
      generic.typeParameters.map((_, index) =>
        this.compare(argumentsOf(source)[index], argumentsOf(target)[index], [
          ...path,
          { to: 'argument', generic: generic.symbol, index },
        ]),
      ),
    );
    return mismatch.gaps.length ? mismatch : UNEXPLAINED;
  }

  private compareMembers(source: ts.Type, target: ts.Type, path: Descent[]): Mismatch {
    const { checker } = this;
    const properties = checker.getPropertiesOfType(target);
    if (properties.some((wanted) => !isOptional(wanted) && !this.propertyOf(source, wanted))) return UNEXPLAINED;
    // A type whose members are all optional refuses a value that has none of them.
    const sharesNone = properties.length > 0 && !properties.some((wanted) => this.propertyOf(source, wanted));
    if (sharesNone && !target.getCallSignatures().length && !checker.getIndexInfosOfType(target).length)
      return UNEXPLAINED;
    const parts = [this.compareSignatures(source, target, path)];
    for (const wanted of properties) {
      const given = this.propertyOf(source, wanted);
      // An inherited method differs only by the type arguments, and following it leads through the whole class.
      if (
        !given ||
        given === wanted ||
        (given.flags & ts.SymbolFlags.Method && given.valueDeclaration === wanted.valueDeclaration)
      )
        continue;
      if (this.budget < 0) return merge([...parts, UNEXPLAINED]);
      const inner: Descent[] = [
        ...path,
        { to: 'member', name: wanted.name, source: given.declarations ?? [], target: wanted.declarations ?? [] },
      ];
      parts.push(this.compare(checker.getTypeOfSymbol(given), checker.getTypeOfSymbol(wanted), inner));
      if (isOptional(given) && !isOptional(wanted))
        parts.push({ gaps: [{ path: inner, nulls: UNDEFINED, absent: true }], unexplained: false });
    }
    for (const wanted of checker.getIndexInfosOfType(target)) {
      const declared = wanted.declaration ? [wanted.declaration] : [];
      const signatures = checker.getIndexInfosOfType(source);
      for (const given of signatures) {
        parts.push(
          this.compare(given.type, wanted.type, [
            ...path,
            { to: 'member', source: given.declaration ? [given.declaration] : [], target: declared },
          ]),
        );
      }
      for (const given of signatures.length || !(wanted.keyType.flags & ts.TypeFlags.String)
        ? []
        : checker.getPropertiesOfType(source)) {
        const type = checker.getTypeOfSymbol(given);
        const inner: Descent[] = [...path, { to: 'member', source: given.declarations ?? [], target: declared }];
        parts.push(this.compare(isOptional(given) ? checker.getNonNullableType(type) : type, wanted.type, inner));
      }
    }
    const mismatch = merge(parts);
    return mismatch.gaps.length || path.length ? mismatch : UNEXPLAINED;
  }

  private propertyOf(type: ts.Type, { escapedName, name }: ts.Symbol): ts.Symbol | undefined {
    const isUnnamed = (escapedName as string).startsWith('__');
    return isUnnamed
      ? this.checker.getPropertiesOfType(type).find((property) => property.escapedName === escapedName)
      : this.checker.getPropertyOfType(type, name);
  }

  private compareSignatures(source: ts.Type, target: ts.Type, path: Descent[]): Mismatch {
    return merge(
      [ts.SignatureKind.Call, ts.SignatureKind.Construct].flatMap((kind) => {
        const offered = this.checker.getSignaturesOfType(source, kind);
        return this.checker.getSignaturesOfType(target, kind).map((wanted) => {
          return (
            lightest(
              offered.map((given) => this.compareSignature(given, wanted, path)),
              weightOf,
            ) ?? UNEXPLAINED
          );
        });
      }),
    );
  }

  private compareSignature(given: ts.Signature, wanted: ts.Signature, path: Descent[]): Mismatch {
    const { checker } = this;
    if (this.budget-- < 0) return UNEXPLAINED;
    const ends = { source: given.declaration, target: wanted.declaration };
    const result = wanted.getReturnType();
    const ignoresResult = result.flags & ts.TypeFlags.Void;
    const parts = [
      ignoresResult
        ? FITS
        : this.compare(given.getReturnType(), result, [...path, { to: 'result', index: 0, ...ends }]),
    ];
    given.parameters.forEach((parameter, index) => {
      if (index >= wanted.parameters.length) return;
      const [takes, gets] = [parameter, wanted.parameters[index]].map((symbol) => checker.getTypeOfSymbol(symbol));
      const isNarrower = checker.isTypeAssignableTo(takes, gets);
      if (isNarrower && !this.comparesStrictly(wanted)) return;
      const hasDefault = (parameter.valueDeclaration as ts.ParameterDeclaration | undefined)?.initializer;
      const accepted = hasDefault ? checker.getNullableType(takes, ts.TypeFlags.Undefined) : takes;
      const { gaps, unexplained } = this.compare(gets, accepted, [...path, { to: 'parameter', index, ...ends }]);
      // Only `strictFunctionTypes` minds that, and does so with the flag off too.
      parts.push({ gaps, unexplained: unexplained && !isNarrower });
    });
    const mismatch = merge(parts);
    // Two generic signatures name different type parameters, which is no difference between them.
    return given.typeParameters || wanted.typeParameters ? { ...mismatch, unexplained: false } : mismatch;
  }

  private comparesStrictly({ declaration }: ts.Signature): boolean {
    return (
      !declaration ||
      !(
        ts.isMethodDeclaration(declaration) ||
        ts.isMethodSignature(declaration) ||
        ts.isConstructorDeclaration(declaration)
      )
    );
  }
}
