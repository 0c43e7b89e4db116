import { ts } from 'ts-morph';
import type { TypeText } from '../../engine/base/site';
import { isAny, isCallable, isNever, NULL, nullsNamedBy, valuesOf } from '../../engine/language/nulls';
import {
  hasModifier,
  isEmptyArray,
  isFunctionLiteral,
  isMissingSeed,
  isPlainMember,
  isReturnedByAsync,
  isStub,
  lastNameOf,
  literalNull,
  symbolAt,
  textOf,
  type Call,
} from '../../engine/language/syntax';
import {
  arrayOf,
  libraryType,
  literalOf,
  orNulls,
  plainType,
  presentTypeOf,
  typeText,
  unionOf,
  withoutNulls,
} from '../../engine/language/type-text';
import { inferredTypeOf, propTypedBy } from '../../engine/language/vue-props';
import type { Annotation } from '../transform';
import { wouldFit } from './literal-fit';

/** What the placeholder was without the flag. */
const ANY = plainType('any');
const UNKNOWN = plainType('unknown');
const MAX_MEMBERS = 3;

/** The type that a declaration or an array literal is meant to have, from what it is given and where it goes. */
export function intendedType(decision: Annotation, checker: ts.TypeChecker): TypeText {
  const { holder, nulls } = decision;
  const prop = propTypedBy(holder);
  if (prop) return propTypeFor(orNulls(plainType(inferredTypeOf(prop)!), nulls & NULL), holder, checker);
  if (decision.whole) return typeText(decision.whole, holder, checker) ?? ANY;
  if (decision.members) return objectOf(decision.members, checker);
  if (decision.elements) {
    const whole =
      !decision.imprecise &&
      !decision.elements.nulls &&
      isEmptyArray(holder) &&
      preciseType(decision, undefined, checker);
    return orNulls(whole || intendedType(decision.elements, checker), nulls);
  }
  const isArray = ts.isArrayLiteralExpression(holder);
  const own = isArray || decision.definite ? undefined : ownTypeOf(decision, checker);
  const type = (!decision.imprecise && preciseType(decision, own, checker)) || (decision.isOpaque ? UNKNOWN : ANY);
  const nullable = orNulls(type, nulls | (own ? nullsNamedBy(own) : 0));
  return isArray ? arrayOf(nullable) : nullable;
}

function propTypeFor({ text }: TypeText, at: ts.Node, checker: ts.TypeChecker): TypeText {
  const generic = libraryType('PropType', 'vue', at, checker);
  return { ...generic, text: `${generic.text}<${text}>` };
}

function objectOf(members: Annotation[], checker: ts.TypeChecker): TypeText {
  return literalOf(
    members.map((member) => {
      const { propertyName, name, initializer } = member.holder as ts.BindingElement;
      const { text, imports } = intendedType(member, checker);
      const defined = initializer ? text : text.replace(/^(?!.*=> [^)]*$)(.*) \| undefined$/, '$1');
      const mark = initializer || defined !== text ? '?' : '';
      return { text: `${(propertyName ?? name).getText()}${mark}: ${defined}`, imports };
    }),
  );
}

function ownTypeOf({ holder, call }: Annotation, checker: ts.TypeChecker): ts.Type {
  if (!call && (isStub(holder) || isPlainMember(holder))) {
    const result = checker.getSignatureFromDeclaration(holder)!.getReturnType();
    return hasModifier(holder, ts.ModifierFlags.Async) ? checker.getAwaitedType(result)! : result;
  }
  const type = checker.getTypeAtLocation(holder);
  if (!call) return type;
  if (isMissingSeed(holder)) return checker.getNeverType();
  // A seed can be a function that makes the value.
  const made = isFunctionLiteral(holder) && type.getCallSignatures()[0].getReturnType();
  const isLazy =
    made && (valuesOf(checker.getContextualType(holder) ?? type).length > 1 || isCallback(holder, call, checker));
  return checker.getWidenedType(checker.getBaseTypeOfLiteralType(isLazy ? made : type));
}

/** Whether the call asks for a function there, as `map` does, and not for a value of any type. */
function isCallback(argument: ts.Expression, call: Call, checker: ts.TypeChecker): boolean {
  const parameter = checker.getResolvedSignature(call)?.parameters[call.arguments!.indexOf(argument)];
  const { type } = (parameter?.valueDeclaration ?? {}) as Partial<ts.ParameterDeclaration>;
  return type !== undefined && ts.isFunctionTypeNode(type);
}

/** Narrowing can hide a declared type: to null, or to `any` where it depends on itself in a loop. */
function typeOfStored(value: ts.Expression, checker: ts.TypeChecker): ts.Type {
  const type = checker.getTypeAtLocation(value);
  const isUntold = isAny(type) || valuesOf(type).every(isNever);
  const member = isUntold && !literalNull(value) && checker.getSymbolAtLocation(lastNameOf(value));
  return member ? checker.getTypeOfSymbol(member) : type;
}

function spell(type: ts.Type, at: ts.Node, checker: ts.TypeChecker): TypeText | undefined {
  const value = checker.getNonNullableType(type);
  const printed = originalText(value, at, checker) ?? typeText(withoutNulls(type), at, checker);
  // An `any` for each member says less than one for the whole, and `never` is another placeholder showing through.
  const isVague = !isCallable(value) && /: any\b.*\bany\b/.test(printed?.text ?? '');
  return printed && !isVague && !/\bnever\b|: (null|undefined)\b/.test(printed.text) ? printed : undefined;
}

/** A mapped type that changes nothing, as Vue's unwrapping of refs mostly does, has the name of what it maps. */
function originalText(type: ts.Type, at: ts.Node, checker: ts.TypeChecker): TypeText | undefined {
  if (checker.isArrayType(type)) {
    const element = originalText(type.getNumberIndexType()!, at, checker);
    return element && arrayOf(element);
  }
  if (type.aliasSymbol || !((type as ts.ObjectType).objectFlags & ts.ObjectFlags.Mapped)) return undefined;
  const owners = new Set(type.getProperties().flatMap(({ declarations }) => declarations?.[0].parent ?? []));
  const original = [...owners]
    .filter((owner) => ts.isInterfaceDeclaration(owner) || ts.isTypeLiteralNode(owner))
    .map((owner) => checker.getTypeAtLocation(owner))
    .find(
      (it) =>
        it.getProperties().length === type.getProperties().length &&
        checker.isTypeAssignableTo(it, type) &&
        checker.isTypeAssignableTo(type, it),
    );
  return original && typeText(original, at, checker);
}

/** A union such as `ReactNode` loses its name with its nulls, as it does under a default. The declaration still has it. */
function wideAliasBehind(value: ts.Expression, checker: ts.TypeChecker): ts.Type | undefined {
  const own = checker.getTypeAtLocation(value);
  const symbol = own.isUnion() ? symbolAt(lastNameOf(value), checker) : undefined;
  const holder = symbol?.valueDeclaration;
  const member =
    holder && ts.isBindingElement(holder)
      ? checker.getTypeAtLocation(holder.parent).getProperty(textOf(holder.propertyName ?? holder.name) ?? '')
      : symbol;
  const declared = member && checker.getTypeOfSymbol(member);
  const isWide = declared && nullsNamedBy(withoutNulls(declared)) !== 0;
  return isWide && valuesOf(declared).length === valuesOf(own).length ? declared : undefined;
}

/** Less its nulls, an `unknown` would be `{}`, which does not take it. */
const plainOf = (type: ts.Type, checker: ts.TypeChecker): ts.Type =>
  isAny(type) ? type : checker.getWidenedType(checker.getBaseTypeOfLiteralType(presentTypeOf(type)));

const typesOf = (values: ts.Expression[], checker: ts.TypeChecker): ts.Type[] =>
  values
    .filter((value) => !isEmptyArray(value))
    .map((value) => wideAliasBehind(value, checker) ?? plainOf(typeOfStored(value, checker), checker))
    .filter((type) => !isNever(type));

/** The widest of the types, each spelled; none if one cannot be, or there are too many. */
function widestOf(given: ts.Type[], at: ts.Node, checker: ts.TypeChecker): TypeText[] {
  const widest = given.filter((type, index) =>
    given.every(
      (other, position) =>
        position === index ||
        !checker.isTypeAssignableTo(type, other) ||
        (position > index && checker.isTypeAssignableTo(other, type)),
    ),
  );
  const members = given.some(isAny) || widest.length > MAX_MEMBERS ? [] : widest.map((it) => spell(it, at, checker));
  return members.every(Boolean) ? (members as TypeText[]) : [];
}

/** The type that holds all of the values, and the elements of the lists, less its nulls. */
export function typeOfValues(
  values: ts.Expression[],
  at: ts.Node,
  checker: ts.TypeChecker,
  lists: ts.Expression[] = [],
): TypeText | undefined {
  const elements = typesOf(lists, checker)
    .flatMap((list) => list.getNumberIndexType() ?? [])
    .map(presentTypeOf);
  const members = widestOf([...typesOf(values, checker), ...elements.filter((type) => !isNever(type))], at, checker);
  return members.length ? unionOf(members) : undefined;
}

function preciseType(decision: Annotation, own: ts.Type | undefined, checker: ts.TypeChecker): TypeText | undefined {
  const { holder, respelled } = decision;
  if (own && valuesOf(own).length && !isAny(own)) return spell(own, holder, checker) ?? respelled;
  if (respelled) return respelled;
  const { given, expected, isNeeded } = evidenceFor(decision, checker);
  if (isNeeded) return expected;
  const members = widestOf(given, holder, checker);
  const inferred = members.length ? unionOf(members) : undefined;
  const isNamed = inferred && !/[{[]/.test(inferred.text) && members.length === 1;
  // What a generic function takes says little: its type arguments came from the placeholder.
  const isOpen = /\bunknown\b/.test(expected?.text ?? '');
  return isNamed || isOpen ? (inferred ?? expected) : (expected ?? inferred);
}

const elementOf = (list: ts.Type, checker: ts.TypeChecker): ts.Type | undefined =>
  list.getSymbol()?.name === 'Iterable'
    ? checker.getTypeArguments(list as ts.TypeReference)[0]
    : list.getNumberIndexType();

interface Evidence {
  /** The types of what is stored. */
  given: ts.Type[];
  /** A type as which it is handed on, and which would take the values. */
  expected?: TypeText;
  /** The values' own types do not fit that one, and would need a cast where it is expected. */
  isNeeded: boolean;
}

export function evidenceFor(
  { holder, stored, handedOn, related, call }: Annotation,
  checker: ts.TypeChecker,
): Evidence {
  const given = typesOf(stored, checker).filter(
    (type) => !(call && checker.isArrayType(type) && isNever(type.getNumberIndexType()!)),
  );
  // `[x, y]` is an array on its own, and a tuple where one is expected.
  const fits = (value: ts.Type, type: ts.Type): boolean =>
    checker.isTypeAssignableTo(value, type) || (checker.isArrayType(value) && checker.isTupleType(type));
  // What is taken out of a list that began as `[]` is handed on too, and is no type for the list.
  const seeds = call && isEmptyArray(holder) ? [checker.getTypeAtLocation(holder)] : [];
  const candidates = handedOn
    .flatMap((value) => {
      const taken = checker.getContextualType(value);
      const context = taken && isReturnedByAsync(value) ? checker.getAwaitedType(taken) : taken;
      const isElements = ts.isArrayLiteralExpression(holder) && !call;
      return (isElements && context ? elementOf(context.getNonNullableType(), checker) : context) ?? [];
    })
    .concat(related);
  for (const whole of candidates) {
    const type = presentTypeOf(whole);
    if (isAny(type) || isNever(type) || !seeds.every((seed) => fits(seed, type))) continue;
    const isNeeded = !given.every((value) => fits(value, type));
    const expected = (!isNeeded || stored.every((it) => wouldFit(it, type, checker))) && spell(whole, holder, checker);
    if (expected) return { given, expected, isNeeded };
  }
  return { given, isNeeded: false };
}
