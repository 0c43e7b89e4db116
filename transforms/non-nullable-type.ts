import './support/preload';
import { ts } from 'ts-morph';
import { CODE } from '../engine/language/codes';
import { isNever, nullsIn } from '../engine/language/nulls';
import { isCall, parametersOf, quote, subjectAt, symbolAt, walk } from '../engine/language/syntax';
import { around } from './support/brackets';
import { standalone } from './support/standalone';
import type { Context, Transform } from './transform';

/** `Spec['axis']['label']` becomes `NonNullable<Spec['axis']>['label']`: what `!` is to a value, for a type. */
export const nonNullableType: Transform<'non-nullable-type'> = {
  name: 'non-nullable-type',
  codes: [
    CODE.noSuchProperty,
    CODE.constraintUnmet,
    CODE.cannotIndex,
    CODE.noIndexSignature,
    CODE.notAnIndexType,
    CODE.notAssignable,
    CODE.notExtensible,
  ],

  propose({ code, node }, context) {
    const { checker } = context;
    const type = [...suspectsAt(node, code), ...keylessTypesAt(subjectAt(node, code) ?? node, context)].find(
      (it) => ts.isTypeNode(it) && context.isEditable(it) && mayBeNull(checker.getTypeFromTypeNode(it), checker),
    );
    if (!type) return [];
    const reason = `${quote(type)} includes null or undefined with the flag on, and is used for what it is otherwise.`;
    return [{ code, site: context.siteOf(type), reason, risk: 'low', chain: [] }];
  },

  rewrite: (fix) => around(fix.site, 'NonNullable<', '>', -1),
};

function suspectsAt(node: ts.Node, code: number): ts.Node[] {
  const at = ts.isLiteralTypeNode(node.parent) ? node.parent : node;
  const { parent } = at;
  // In `Pick<Spec['axis'], 'label'>` the key is refused, since a type with a null in it has no keys.
  const isKey = /^['"]/.test(at.getText()) && ts.isTypeReferenceNode(parent);
  if (code === CODE.constraintUnmet) return isKey ? [at, parent.typeArguments![0]] : [at];
  if (code === CODE.notAnIndexType) return [at];
  if (code === CODE.notAssignable) return ts.isTypeParameterDeclaration(parent) ? [at] : [];
  if (ts.isBindingElement(parent) && ts.isParameter(parent.parent.parent)) {
    const { type } = parent.parent.parent;
    // A null that is written there is meant.
    return type && !ts.isUnionTypeNode(type) ? [type] : [];
  }
  if (code === CODE.notExtensible) return [ts.isExpressionWithTypeArguments(parent) ? parent : at];
  return [parent, at]
    .filter(ts.isIndexedAccessTypeNode)
    .slice(0, 1)
    .map(({ objectType }) => objectType);
}

/** A type with a null in it has no keys. The error is not at its `keyof`, but where that is used. */
function keylessTypesAt(node: ts.Node, context: Context): ts.Node[] {
  const keyless: ts.Node[] = [];
  const types = new Set(ts.isExpression(node) ? [...context.typesBehind(node), ...parameterTypeOf(node, context)] : []);
  for (const type of types) {
    walk(type, (part) => {
      const meaning = ts.isTypeReferenceNode(part) && meaningOf(part, context.checker);
      if (meaning && context.isEditable(meaning)) types.add(meaning);
      const isKeys = ts.isTypeOperatorNode(part) && part.operator === ts.SyntaxKind.KeyOfKeyword;
      if (isKeys && isNever(context.checker.getTypeFromTypeNode(part))) keyless.push(part.type);
      return !ts.isTypeLiteralNode(part);
    });
  }
  return keyless;
}

function meaningOf({ typeName }: ts.TypeReferenceNode, checker: ts.TypeChecker): ts.TypeNode | undefined {
  const declarations = symbolAt(typeName, checker)?.declarations;
  return (
    declarations?.find(ts.isTypeAliasDeclaration)?.type ?? declarations?.find(ts.isTypeParameterDeclaration)?.constraint
  );
}

/** A type parameter stands for the argument that it is inferred from, and its constraint is then out of sight. */
function parameterTypeOf(argument: ts.Expression, { checker }: Context): ts.Node[] {
  const { parent } = argument;
  const signature = isCall(parent) && checker.getResolvedSignature(parent)?.declaration;
  const type =
    signature &&
    !ts.isJSDocSignature(signature) &&
    parametersOf(signature)[parent.arguments?.indexOf(argument) ?? -1]?.type;
  return type ? [type] : [];
}

const mayBeNull = (type: ts.Type, checker: ts.TypeChecker): boolean =>
  nullsIn(type, checker) !== 0 || (type.isTypeParameter() && !type.getConstraint());

export default standalone(nonNullableType);
