// Props that a Vue component declares with values: `props: { … }` and `defineProps({ … })`.
import { ts } from 'ts-morph';
import { initializerOf, lastNameOf, nameOf, textOf } from './syntax';

/** What Vue infers from each constructor. */
const CONSTRUCTED = new Map([
  ['String', 'string'],
  ['Number', 'number'],
  ['Boolean', 'boolean'],
  ['Date', 'Date'],
  ['Array', 'unknown[]'],
  ['Object', 'Record<string, any>'],
]);

export interface RuntimeProp {
  member: ts.PropertyAssignment;
  /** The constructor, or the list of them, with any cast. */
  type?: ts.Expression;
  isRequired: boolean;
  fallback?: ts.Expression;
}

export function runtimePropAt(member: ts.Node): RuntimeProp | undefined {
  if (!ts.isPropertyAssignment(member)) return undefined;
  const { parent: owner } = member.parent;
  const call = ts.isPropertyAssignment(owner) && nameOf(owner) === 'props' ? owner.parent.parent : owner;
  const definer = call === owner ? 'defineProps' : 'defineComponent';
  if (!ts.isCallExpression(call) || textOf(lastNameOf(call.expression)) !== definer) return undefined;
  const { initializer: options } = member;
  if (!ts.isObjectLiteralExpression(options)) return { member, type: options, isRequired: false };
  const [type, required, fallback] = ['type', 'required', 'default'].map((name) => {
    const option = options.properties.find((it) => nameOf(it) === name);
    return option && initializerOf(option);
  });
  return { member, type, isRequired: required?.kind === ts.SyntaxKind.TrueKeyword, fallback };
}

/** The `T` of `Object as PropType<T>` or `Object as () => T`. */
export function writtenTypeOf({ type }: RuntimeProp): ts.TypeNode | undefined {
  const cast = type && ts.isAssertionExpression(type) ? type.type : undefined;
  return cast && (ts.isFunctionTypeNode(cast) ? cast.type : (cast as ts.TypeReferenceNode).typeArguments?.[0]);
}

/** The type that Vue infers from `String` or `[String, Number]`. */
export function inferredTypeOf({ type }: RuntimeProp): string | undefined {
  const constructors = type && ts.isArrayLiteralExpression(type) ? type.elements : [type];
  const types = constructors.map((it) => it && ts.isIdentifier(it) && CONSTRUCTED.get(it.text));
  return types.length > 0 && types.every(Boolean) ? types.join(' | ') : undefined;
}

/** The prop whose constructor, or whose written type, the node is. */
export function propTypedBy(node: ts.Node): RuntimeProp | undefined {
  const typed = ts.isTypeNode(node) ? node.parent.parent : node;
  const option = typed.parent;
  if (!option || !ts.isPropertyAssignment(option)) return undefined;
  const prop = runtimePropAt(option) ?? runtimePropAt(option.parent.parent);
  return prop?.type === typed ? prop : undefined;
}
