import { ts } from 'ts-morph';
import { isAny, valuesOf } from './nulls';

const isDecorated = (node: ts.Node): boolean => ts.canHaveDecorators(node) && ts.getDecorators(node) !== undefined;

/** Whether the declaration's type, or its result's, is emitted as `design:*` metadata. */
export function emitsMetadata(declaration: ts.Node, options: ts.CompilerOptions): boolean {
  if (!options.emitDecoratorMetadata) return false;
  const member = ts.isParameter(declaration) ? declaration.parent : declaration;
  if (!member.parent || !ts.isClassLike(member.parent)) return false;
  if (ts.isFunctionLike(member) && member.parameters.some(isDecorated)) return true;
  if (!ts.isAccessor(member)) return isDecorated(ts.isConstructorDeclaration(member) ? member.parent : member);
  const name = member.name.getText();
  return member.parent.members.some(
    (other) => ts.isAccessor(other) && other.name.getText() === name && isDecorated(other),
  );
}

/** Whether the type is emitted as `Object`, as every nullable union is. */
export function isEmittedAsObject(node: ts.TypeNode, checker: ts.TypeChecker): boolean {
  const type = checker.getTypeFromTypeNode(node);
  if (isAny(type) || ts.isTypeLiteralNode(node)) return true;
  if (!ts.isTypeReferenceNode(node) && !ts.isUnionTypeNode(node)) return false;
  const constructors = new Set(valuesOf(type).map((member) => constructorOf(member, checker)));
  return constructors.size > 1 || constructors.has('Object');
}

function constructorOf(type: ts.Type, checker: ts.TypeChecker): unknown {
  const { StringLike, NumberLike, BooleanLike, BigIntLike, ESSymbolLike, Object: ObjectType } = ts.TypeFlags;
  const primitive = [StringLike, NumberLike, BooleanLike, BigIntLike, ESSymbolLike].find((flags) => type.flags & flags);
  if (primitive || !(type.flags & ObjectType)) return primitive;
  if (checker.isArrayLikeType(type)) return 'Array';
  if (type.getCallSignatures().length) return 'Function';
  return type.symbol && type.symbol.flags & ts.SymbolFlags.Value ? type.symbol : 'Object';
}
