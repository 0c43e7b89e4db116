import { ts } from 'ts-morph';
import { isCallable, valuesOf } from '../language/nulls';
import { stateSetBy, stateUpdatedBy } from '../language/reducers';
import {
  branchesOf,
  enclosingFunction,
  initializerOf,
  isAccess,
  isCall,
  isFunctionLiteral,
  isOptionOfParameter,
  isPlaceholderValue,
  isStore,
  nameOf,
  textOf,
} from '../language/syntax';
import { seedOfControl } from './angular-forms';
import { signatureCalledBy } from './callee';
import { derivedFrom, namedByPath, wrappedBy } from './derived';
import { inferred, written, type Place, type PlaceFinder } from './place';
import { argumentGiving } from './seeds';
import { byLikeness, listLike, spelledAs } from './unions';
import { payloadOf, propTypesOf, providedAs } from './vue-types';

/** The places in which an expression's value is stored. */
export function findTargets(places: PlaceFinder, node: ts.Node): Place[] {
  const { parent } = node;
  if (ts.isMethodDeclaration(node))
    return ts.isObjectLiteralExpression(parent) ? memberTargets(places, node, parent) : [];
  if (ts.isPropertyAssignment(parent) || ts.isShorthandPropertyAssignment(parent)) {
    const declared = memberTargets(places, parent, parent.parent);
    return declared.length ? declared : [inferred(parent)];
  }
  if (initializerOf(parent) === node) {
    // The default of a name that is destructured from a typed parameter has to fit the member's type.
    const isTypedPattern = ts.isBindingElement(parent) && (parent.parent.parent as ts.ParameterDeclaration).type;
    return isTypedPattern ? places.suppliersOf(parent) : places.ofDeclaration(parent);
  }
  if (ts.isYieldExpression(parent)) {
    const yielded = (enclosingFunction(node)?.type as ts.TypeReferenceNode | undefined)?.typeArguments?.[0];
    return yielded && !parent.asteriskToken ? [written(yielded)] : [];
  }
  if (ts.isJsxExpression(parent) && ts.isJsxElement(parent.parent)) {
    const { attributes } = parent.parent.openingElement;
    const props = places.checker.getContextualType(attributes);
    const scope = propsOf(places, attributes) ?? places.value(parent.parent);
    return props ? places.memberOf(props, 'children', scope, 'write') : [];
  }
  if (ts.isBinaryExpression(parent) && isStore(parent.operatorToken.kind) && parent.right === node) {
    const { left } = parent;
    return isAccess(left) ? places.accessed(left, 'write') : places.of(left).filter(({ role }) => role !== 'value');
  }
  if (ts.isReturnStatement(parent) || ts.isArrowFunction(parent)) {
    const maker = argumentGiving(node, places.checker);
    if (maker) return places.targetsOf(maker);
    const fn = enclosingFunction(node);
    return fn ? places.returnTargetsOf(fn) : [];
  }
  if (isCall(parent)) {
    const index = parent.arguments?.indexOf(node as ts.Expression) ?? -1;
    const byVue = [...payloadOf(places, parent, index), ...providedAs(places, parent, index)];
    if (byVue.length) return byVue;
    const signature = index < 0 ? undefined : signatureCalledBy(parent, places.checker);
    if (!signature) return [];
    const declared = places.parameterOf(signature, index, { role: 'call', node: parent });
    return (
      derivedFrom(places, parent, signature, node) ??
      namedByPath(places, parent, declared, node) ??
      wrappedBy(places, parent, declared, node) ??
      declared
    );
  }
  if (ts.isArrayLiteralExpression(parent)) {
    const index = parent.elements.indexOf(node as ts.Expression);
    const elements = places
      .targetsOf(parent)
      .flatMap((target) =>
        places.elementsOf(listLike(parent, places.viewsOf(target), places.checker) ?? target, index),
      );
    const declared = elements.filter(({ role }) => role === 'written');
    return declared.length ? declared.slice(0, 1) : elements.length ? elements.slice(0, 1) : places.literalPartOf(node);
  }
  if (ts.isJsxExpression(parent) && ts.isJsxAttribute(parent.parent)) {
    return memberTargets(places, parent.parent, parent.parent.parent);
  }
  if (ts.isJsxSpreadAttribute(parent)) return [propsOf(places, parent.parent) ?? []].flat();
  if (ts.isAssertionExpression(parent) && !ts.isConstTypeReference(parent.type)) return [written(parent.type)];
  return branchesOf(parent).includes(node as ts.Expression) ? places.targetsOf(parent) : [];
}

/** The results of the functions in whose place the one that returns this value is stored. */
export function resultsReplacedBy(places: PlaceFinder, value: ts.Node): Place[] {
  if (ts.isArrayLiteralExpression(value.parent))
    return resultsReplacedBy(places, value.parent).flatMap((list) => places.elementsOf(list));
  const returning = places.targetsOf(value).filter(({ role, node }) => role === 'inferred' && isFunctionLiteral(node));
  return returning
    .flatMap(({ node }) => places.targetsOf(node))
    .flatMap((target) => places.signaturesOf(target))
    .map(({ node, scope }) => places.resultOf(node as ts.SignatureDeclaration, scope));
}

/** The declared member that a member of an object literal, or a JSX attribute, fills. */
function memberTargets(
  places: PlaceFinder,
  member: ts.Node,
  literal: ts.ObjectLiteralExpression | ts.JsxAttributes,
): Place[] {
  if (propTypesOf(member) || seedOfControl(member, places.checker)) return [];
  const expected = places.checker.getContextualType(literal);
  if (!expected) return placeholderUpdatedBy(places, member, literal);
  const scope =
    (ts.isJsxAttributes(literal) ? propsOf(places, literal) : places.targetsOf(literal)[0]) ?? places.value(literal);
  const option = optionOf(places, scope, nameOf(member));
  if (option) return [option];
  const isWrongOverload = scope.role === 'written' && valuesOf(expected).every(isCallable);
  const meant = isWrongOverload ? places.checker.getTypeFromTypeNode(scope.node as ts.TypeNode) : expected;
  // A function has a `name` and a `length` too, and a list takes any key, but a literal is neither.
  const objects = valuesOf(meant)
    .filter(({ flags }) => flags & (ts.TypeFlags.StructuredType | ts.TypeFlags.Instantiable))
    .filter((type) => !isCallable(type) && !isList(type));
  const isUnion = objects.length > 1;
  for (const type of isUnion ? byLikeness(literal, objects, places.checker) : objects) {
    const within = (isUnion && spelledAs(type, places.viewsOf(scope), places.checker)) || scope;
    const members = places.memberOf(type, nameOf(member), within, 'write');
    const declared = members.filter(({ node }) => node !== member && !ts.isBindingElement(node));
    if (declared.length) return declared;
  }
  return placeholderSetBy(member, literal);
}

/** An array, or what `concat` takes for one. */
const isList = (type: ts.Type): boolean => !!type.getNumberIndexType() && !!type.getProperty('slice');

/** The name with a default that takes this member, if the place is a destructured parameter with no other type. */
export function optionOf(places: PlaceFinder, { role, node }: Place, name: string | undefined): Place | undefined {
  const pattern = role === 'inferred' && ts.isParameter(node) && node.name;
  const options = pattern && ts.isObjectBindingPattern(pattern) ? pattern.elements.filter(isOptionOfParameter) : [];
  const option = options.find((it) => textOf(it.propertyName ?? it.name) === name);
  return option && places.suppliersOf(node).every((supplier) => supplier.node === node) ? inferred(option) : undefined;
}

/** What `(state) => ({ ...state, user })` returns is the next `state`, whose `user` may have started as a null or `[]`. */
function placeholderUpdatedBy(places: PlaceFinder, member: ts.Node, literal: ts.Node): Place[] {
  const state = stateUpdatedBy(literal, places.checker);
  if (!state || places.targetsOf(literal)[0]?.node !== state.parent) return [];
  return places
    .memberOf(places.checker.getTypeAtLocation(state), nameOf(member), places.ofDeclaration(state)[0], 'write')
    .filter(({ role, node }) => role === 'inferred' && isPlaceholderValue(initializerOf(node) ?? node));
}

/** A class that gives its base no type for the state has it only in `state = { user: null }`, which `setState` fills. */
function placeholderSetBy(member: ts.Node, literal: ts.Node): Place[] {
  const state = stateSetBy(literal);
  const twin = state?.properties.find((it) => nameOf(it) === nameOf(member));
  const first = twin && ts.isPropertyAssignment(twin) && twin.initializer;
  return first && isPlaceholderValue(first) ? [inferred(twin)] : [];
}

/** The parameter through which a component takes the attributes. */
function propsOf(places: PlaceFinder, { parent }: ts.JsxAttributes): Place | undefined {
  const [signature] = places.signaturesOf(places.value(parent.tagName));
  return signature && places.parameterOf(signature.node as ts.SignatureDeclaration, 0, signature.scope)[0];
}
