import { ts } from 'ts-morph';
import { writtenValuesOf } from '../language/nulls';
import { hasModifier, isReturnedByAsync, parametersOf, textOf, type Call } from '../language/syntax';
import { signatureCalledBy } from './callee';
import { written, type Place, type PlaceFinder } from './place';
import { missingSeedOf, seedIn } from './seeds';
import { unwrappedByVue, watchedBy } from './vue-types';

const MAX_SCOPES = 8;

/** What a place is only a name for: a type parameter's argument, or the member that `T['key']` names. */
export function standsFor(places: PlaceFinder, place: Place): Place | undefined {
  const { role, node, scope } = place;
  if (role !== 'written') return undefined;
  if (ts.isIndexedAccessTypeNode(node)) return memberNamedBy(places, node, scope);
  if (!scope) return undefined;
  const unwrapped = unwrappedByVue(place);
  if (unwrapped) return unwrapped;
  const parameter = places.parameterIn(node);
  if (parameter) return argumentFor(places, parameter, scope);
  // An alias such as `type Action<S> = S | (() => S)` stands for its argument.
  const alias =
    (node as ts.TypeReferenceNode).typeArguments &&
    places.referenced(node)?.declarations?.find(ts.isTypeAliasDeclaration);
  const body = alias && (places.parameterIn(alias.type) ? alias.type : unchangedBy(places, alias.type));
  return body ? written(body, place) : undefined;
}

/** A conditional type such as `Unwrapped<T>` ends in its argument, for a type that none of its cases takes. */
function unchangedBy(places: PlaceFinder, type: ts.TypeNode): ts.TypeNode | undefined {
  if (!ts.isConditionalTypeNode(type) || type.trueType.kind === ts.SyntaxKind.NeverKeyword) return undefined;
  const last = type.falseType;
  if (ts.isConditionalTypeNode(last)) return unchangedBy(places, last);
  const [only, other] = (last as ts.TypeReferenceNode).typeArguments ?? [last];
  return !other && places.typeParameterAt(only) ? last : undefined;
}

/** `T['key']`, and `T[K]` in a call that is given the key as a literal. */
function memberNamedBy(
  places: PlaceFinder,
  { objectType, indexType }: ts.IndexedAccessTypeNode,
  scope?: Place,
): Place | undefined {
  const { checker } = places;
  const object = written(objectType, scope);
  if (ts.isLiteralTypeNode(indexType))
    return places.memberOf(checker.getTypeFromTypeNode(objectType), textOf(indexType.literal), object)[0];
  const key = standsFor(places, written(indexType, scope))?.node;
  if (!key || !ts.isStringLiteralLike(key)) return undefined;
  const known = places.viewsOf(object).find(({ node }) => !places.typeParameterAt(node));
  return known && places.memberOf(checker.getTypeAtLocation(known.node), key.text, known)[0];
}

export function argumentFor(
  places: PlaceFinder,
  parameter: ts.TypeParameterDeclaration,
  innermost: Place,
): Place | undefined {
  const owner = parameter.parent as ts.DeclarationWithTypeParameterChildren & ts.NamedDeclaration;
  const index = (owner.typeParameters as readonly ts.Node[] | undefined)?.indexOf(parameter) ?? -1;
  const generic = !ts.isFunctionLike(owner) && owner.name && places.checker.getSymbolAtLocation(owner.name);
  let scope: Place | undefined = innermost;
  for (let depth = 0; scope && depth < MAX_SCOPES; depth++) {
    if (scope.role !== 'call') {
      const argument = generic && places.argumentsOf(scope, generic, index)[0];
      if (argument) return argument;
      // A function's type parameter in an anonymous result is bound by the call that made the value.
      scope =
        scope.scope ?? (generic ? undefined : places.viewsOf(scope).find((view) => view.scope?.role === 'call')?.scope);
      continue;
    }
    const call = scope.node as Call;
    if (signatureCalledBy(call, places.checker) === owner) {
      const argument = typeArgumentAt(call, owner, index);
      if (argument) return written(argument);
      return call.typeArguments && parameter.default
        ? written(parameter.default, scope)
        : inferredFrom(places, call, parameter);
    }
    scope = calleeScopeOf(places, call);
  }
  return undefined;
}

/** The argument that is written for a type parameter. In `Ref<T, S = T>`, one stands for both. */
export function typeArgumentAt(node: ts.Node, generic: ts.Node | undefined, index: number): ts.TypeNode | undefined {
  const { typeArguments } = node as ts.TypeReferenceNode;
  if (!typeArguments || typeArguments[index]) return typeArguments?.[index];
  const parameters = [...((generic as ts.InterfaceDeclaration | undefined)?.typeParameters ?? [])];
  return typeArguments[parameters.findIndex(({ name }) => name.text === parameters[index]?.default?.getText())];
}

/** What binds the type parameters that a called signature takes from outside. */
function calleeScopeOf(places: PlaceFinder, call: Call): Place | undefined {
  if (ts.isNewExpression(call)) return places.value(call);
  if (call.expression.kind === ts.SyntaxKind.SuperKeyword) return places.value(call.expression);
  const signature = signatureCalledBy(call, places.checker);
  const [callee] = places.of(call.expression);
  if (callee?.role === 'value' && ts.isFunctionLike(callee.node)) return callee;
  return places.signaturesOf(places.value(call.expression)).find(({ node }) => node === signature)?.scope ?? callee;
}

/** Where `new` infers a type argument from: for a class, or for an interface with a constructor apart, as `Set` has. */
export function inferredByNew(
  places: PlaceFinder,
  call: ts.NewExpression,
  generic: ts.Symbol,
  index: number,
): Place | undefined {
  const owner = generic.declarations?.find(ts.isClassLike);
  const made = !owner && signatureCalledBy(call, places.checker)?.type;
  const argument = made && typeArgumentAt(made, generic.declarations?.[0], index);
  const parameter = argument ? places.parameterIn(argument) : owner?.typeParameters?.[index];
  return parameter && inferredFrom(places, call, parameter);
}

/** Where a call infers a type parameter from: the type that its result is stored as, or a part of an argument. */
function inferredFrom(places: PlaceFinder, call: Call, parameter: ts.TypeParameterDeclaration): Place | undefined {
  const signature = signatureCalledBy(call, places.checker);
  if (!signature) return undefined;
  const missing = missingSeedOf(call, places.checker);
  if (missing) return { role: 'argument', node: missing };
  const given = parametersOf(signature).flatMap(({ type, dotDotDotToken }, index) => {
    const argument = call.arguments?.[index];
    return type && argument && !dotDotDotToken ? { type, argument } : [];
  });
  const direct = given.find(({ type }) => places.parameterIn(type) === parameter);
  const expected = direct || ts.isNewExpression(call) ? expectedOf(places, call, signature, parameter) : undefined;
  if (expected) return expected;
  if (direct)
    return isKept(signature, parameter)
      ? { role: 'argument', node: seedIn(direct.argument, places.checker) }
      : places.value(direct.argument);
  for (const { type, argument } of given) {
    const watched = watchedBy(places, { type, argument }, parameter);
    if (watched) return watched;
    const taken = plainFormOf(type);
    if (ts.isArrayTypeNode(taken) && places.typeParameterAt(taken.elementType) === parameter) {
      return places.elementsOf(places.value(argument))[0];
    }
    const [inner] = argumentsWhere(places, taken, parameter, places.value(argument));
    if (inner) return inner;
    if (ts.isFunctionTypeNode(type) && places.typeParameterAt(type.type) === parameter) {
      const [callback] = places.signaturesOf(places.value(argument));
      if (callback && !hasModifier(callback.node, ts.ModifierFlags.Async)) {
        return places.resultOf(callback.node as ts.SignatureDeclaration, callback.scope);
      }
    }
  }
  return undefined;
}

/** `T[]`, for `readonly T[] | null`. */
function plainFormOf(type: ts.TypeNode): ts.TypeNode {
  const [only, other] = writtenValuesOf(type);
  if (!only || other) return type;
  return ts.isTypeOperatorNode(only) && only.operator === ts.SyntaxKind.ReadonlyKeyword ? only.type : only;
}

/** Whether the type parameter lives on in a container or a callback, where other values can be stored in it. */
function isKept(signature: ts.SignatureDeclaration, parameter: ts.TypeParameterDeclaration): boolean {
  if (parameter.parent !== signature) return true;
  const name = new RegExp(`\\b${parameter.name.text.replaceAll('$', '\\$')}\\b`);
  const holds = (type?: ts.TypeNode): boolean => !!type && /[<([{]/.test(type.getText()) && name.test(type.getText());
  const callbacks = signature.parameters.filter(({ type }) => type && ts.isFunctionTypeNode(type));
  return !signature.type || holds(signature.type) || callbacks.some(({ type }) => holds(type));
}

/** `const subject: Subject<User> = new Subject(null)` takes its type argument from the variable. */
function expectedOf(
  places: PlaceFinder,
  call: Call,
  signature: ts.SignatureDeclaration,
  parameter: ts.TypeParameterDeclaration,
): Place | undefined {
  const [target] = ts.isAwaitExpression(call.parent) ? [] : places.targetsOf(call);
  if (target?.role !== 'written' || target.scope?.role === 'call') return undefined;
  const made = ts.isConstructorDeclaration(signature) ? undefined : signature.type;
  // An async function stores what a promise gives, and not the promise.
  if (made && /^Promise</.test(made.getText()))
    return places.awaited(target)[0] ?? (isReturnedByAsync(call) ? target : undefined);
  const owner = parameter.parent;
  const generic = !made && ts.isClassLike(owner) && owner.name && places.checker.getSymbolAtLocation(owner.name);
  const [found] = generic
    ? places.argumentsOf(target, generic, owner.typeParameters!.indexOf(parameter))
    : argumentsWhere(places, made, parameter, target);
  return found?.role === 'written' ? found : undefined;
}

/** For a type such as `Context<T>`, what the place has where that has the type parameter. */
function argumentsWhere(
  places: PlaceFinder,
  type: ts.TypeNode | undefined,
  parameter: ts.TypeParameterDeclaration,
  place: Place,
): Place[] {
  const index =
    (type as ts.TypeReferenceNode | undefined)?.typeArguments?.findIndex(
      (it) => places.typeParameterAt(it) === parameter,
    ) ?? -1;
  const generic = index >= 0 && places.referenced(type!);
  return generic ? places.argumentsOf(place, generic, index) : [];
}
