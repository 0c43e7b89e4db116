// Vue's reactive types hand a type through conditional types, which the tracer does not evaluate.
import { ts } from 'ts-morph';
import { memoized } from '../base/memoized';
import { nameOf, nodeCovering, textOf, walk, type Call } from '../language/syntax';
import { isInScript, rangeRepeatedBy, templateExpressionOf } from '../language/templates';
import { inferredTypeOf, runtimePropAt, writtenTypeOf } from '../language/vue-props';
import { signatureCalledBy } from './callee';
import { inferred, written, type Place, type PlaceFinder } from './place';

/** Aliases that are their first argument, as far as null is concerned. */
const TRANSPARENT = new Set(['UnwrapRef', 'UnwrapNestedRefs', 'Reactive', 'MaybeUndefined']);
/** Aliases for a getter, or a ref, that gives their first argument. */
const SOURCES = new Set(['ComputedGetter', 'WatchSource']);

export const isVues = (node: ts.Node): boolean =>
  /\/@vue\/(reactivity|runtime-core)\//.test(node.getSourceFile().fileName);

export function callsVue(call: Call, name: string, checker: ts.TypeChecker): boolean {
  const callee = signatureCalledBy(call, checker);
  return !!callee && nameOf(callee) === name && isVues(callee);
}

function argumentOf(node: ts.Node, aliases: Set<string>): ts.TypeNode | undefined {
  const isAlias = ts.isTypeReferenceNode(node) && ts.isIdentifier(node.typeName) && aliases.has(node.typeName.text);
  return isAlias && isVues(node) ? node.typeArguments?.[0] : undefined;
}

export const isRef = (type: ts.Type): boolean =>
  type.getProperties().some(({ escapedName }) => String(escapedName).startsWith('__@RefSymbol'));

/** What one of Vue's types comes to for a value that is not itself a ref. */
export function unwrappedByVue({ node, scope }: Place): Place | undefined {
  const inner = ts.isConditionalTypeNode(node) && isVues(node) ? node.falseType : argumentOf(node, TRANSPARENT);
  return inner && written(inner, scope);
}

/** What `computed` or `watch` infers the type parameter from: its getter's result, or its ref's value. */
export function watchedBy(
  places: PlaceFinder,
  { type, argument }: { type: ts.TypeNode; argument: ts.Expression },
  parameter: ts.TypeParameterDeclaration,
): Place | undefined {
  const given = argumentOf(type, SOURCES);
  if (!given || places.typeParameterAt(given) !== parameter) return undefined;
  const source = places.value(argument);
  const [getter] = places.signaturesOf(source);
  if (getter) return places.resultOf(getter.node as ts.SignatureDeclaration, getter.scope);
  return places.memberOf(places.checker.getTypeAtLocation(argument), 'value', source)[0];
}

/** The type that `defineEmits<…>()`, in either of its forms, gives an argument of `emit('event', …)`. */
export function payloadOf(places: PlaceFinder, call: Call, index: number): Place[] {
  const [event] = call.arguments ?? [];
  if (index < 1 || !ts.isStringLiteralLike(event)) return [];
  const callee = templateExpressionOf(call.expression)?.name ?? textOf(call.expression);
  const declared = callee === undefined ? undefined : emitsDeclaredIn(call.getSourceFile());
  const type = declared?.typeArguments?.[0];
  if (!type || (callee !== '$emit' && callee !== nameOf(declared.parent))) return [];
  const signature = places
    .signaturesOf(written(type))
    .map(({ node }) => node as ts.SignatureDeclaration)
    .find(
      ({ parameters: [name] }) =>
        name?.type && ts.isLiteralTypeNode(name.type) && textOf(name.type.literal) === event.text,
    );
  if (signature) return places.parameterOf(signature, index);
  const tuples = places.memberOf(places.checker.getTypeFromTypeNode(type), event.text, written(type));
  return tuples.flatMap((tuple) => places.elementsOf(tuple, index - 1));
}

/** The type in the `InjectionKey<…>` under which `provide(key, value)` gives its value. */
export function providedAs(places: PlaceFinder, call: Call, index: number): Place[] {
  if (index !== 1 || !callsVue(call, 'provide', places.checker)) return [];
  return places.viewsOf(places.value(call.arguments![0])).flatMap(({ node, scope }) => {
    const type = places.referenced(node)?.name === 'InjectionKey' && (node as ts.TypeReferenceNode).typeArguments?.[0];
    return type ? written(type, scope) : [];
  });
}

/** Where a member of `props: { … }` has its type. The member's own value describes the prop, and is not it. */
export function propTypesOf(member: ts.Node): Place[] | undefined {
  // The prop of a `defineModel<T>()` is written with a copy of its `T`.
  const model = ts.isPropertySignature(member) && member.type && originalOf(member.type);
  if (model && model !== member.type && isMacro(model.parent, 'defineModel')) return [written(model)];
  const prop = runtimePropAt(member) && runtimePropAt(originalOf(member));
  if (!prop) return undefined;
  const type = writtenTypeOf(prop);
  // Vue warns of a null in a required prop.
  return type ? [written(type)] : inferredTypeOf(prop) && !prop.isRequired ? [inferred(prop.type!)] : [];
}

const isMacro = (node: ts.Node, name: string): node is ts.CallExpression =>
  ts.isCallExpression(node) && textOf(node.expression) === name && isInScript(node.expression);

function originalOf(node: ts.Node): ts.Node {
  const range = rangeRepeatedBy(node);
  return (range && nodeCovering(node.getSourceFile(), range.start, range.end)) ?? node;
}

const emitsDeclaredIn = memoized((file: ts.SourceFile) => {
  let found: ts.CallExpression | undefined;
  if (file.fileName.includes('.vue.')) walk(file, (node) => (isMacro(node, 'defineEmits') ? !(found = node) : !found));
  return found;
});
