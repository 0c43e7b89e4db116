import { ts } from 'ts-morph';
import { hasModifier, literalNull, parametersOf, textOf, type Call } from '../language/syntax';
import { signatureCalledBy } from './callee';
import { inferred, written, type Place, type PlaceFinder } from './place';
import { unwrappedByVue, watchedBy } from './vue-types';

const MAX_SCOPES = 8;

/** What a place is only a name for: a type parameter's argument, or the member that `T['key']` names. */
export function standsFor(places: PlaceFinder, place: Place): Place | undefined {
  const { role, node, scope } = place;
  if (role !== 'written') return undefined;
  if (ts.isIndexedAccessTypeNode(node) && ts.isLiteralTypeNode(node.indexType)) {
    const name = textOf(node.indexType.literal);
    return places.memberOf(
      places.checker.getTypeFromTypeNode(node.objectType),
      name,
      written(node.objectType, scope),
    )[0];
  }
  if (!scope) return undefined;
  const unwrapped = unwrappedByVue(place);
  if (unwrapped) return unwrapped;
  const parameter = places.parameterIn(node);
  if (parameter) return argumentFor(places, parameter, scope);
  // An alias such as `type Action<S> = S | (() => S)` stands for its argument.
  const alias =
    (node as ts.TypeReferenceNode).typeArguments &&
    places.referenced(node)?.declarations?.find(ts.isTypeAliasDeclaration);
  return alias && places.parameterIn(alias.type) ? written(alias.type, place) : undefined;
}

function argumentFor(places: PlaceFinder, parameter: ts.TypeParameterDeclaration, innermost: Place): Place | undefined {
  const owner = parameter.parent as ts.DeclarationWithTypeParameterChildren & ts.NamedDeclaration;
  const index = (owner.typeParameters as readonly ts.Node[] | undefined)?.indexOf(parameter) ?? -1;
  const generic = !ts.isFunctionLike(owner) && owner.name && places.checker.getSymbolAtLocation(owner.name);
  let scope: Place | undefined = innermost;
  for (let depth = 0; scope && depth < MAX_SCOPES; depth++) {
    if (scope.role !== 'call') {
      const argument = generic && places.argumentsOf(scope, generic, index)[0];
      if (argument) return argument;
      scope = scope.scope;
      continue;
    }
    const call = scope.node as Call;
    if (signatureCalledBy(call, places.checker) === owner) {
      return call.typeArguments?.[index] ? written(call.typeArguments[index]) : inferredFrom(places, call, parameter);
    }
    scope = calleeScopeOf(places, call);
  }
  // In `Ref<T, S = T>`, one argument stands for both.
  const twin = parameter.default && places.typeParameterAt(parameter.default);
  return twin && twin.pos < parameter.pos ? argumentFor(places, twin, innermost) : undefined;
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

/** The argument from which a call infers a type parameter: itself, its elements, or its result. */
export function inferredFrom(
  places: PlaceFinder,
  call: Call,
  parameter: ts.TypeParameterDeclaration,
): Place | undefined {
  const signature = signatureCalledBy(call, places.checker);
  const given = (signature ? parametersOf(signature) : []).flatMap(({ type, dotDotDotToken }, index) => {
    const argument = call.arguments?.[index];
    return type && argument && !dotDotDotToken ? { type, argument } : [];
  });
  const direct = given.find(({ type }) => places.parameterIn(type) === parameter);
  if (direct) return literalNull(direct.argument) ? inferred(direct.argument) : places.value(direct.argument);
  for (const { type, argument } of given) {
    const watched = watchedBy(places, { type, argument }, parameter);
    if (watched) return watched;
    if (ts.isArrayTypeNode(type) && places.typeParameterAt(type.elementType) === parameter) {
      return places.elementsOf(places.value(argument))[0];
    }
    if (ts.isFunctionTypeNode(type) && places.typeParameterAt(type.type) === parameter) {
      const [callback] = places.signaturesOf(places.value(argument));
      if (callback && !hasModifier(callback.node, ts.ModifierFlags.Async)) {
        return places.resultOf(callback.node as ts.SignatureDeclaration, callback.scope);
      }
    }
  }
  return undefined;
}
