import { ts } from 'ts-morph';
import type { Descent, Gap } from '../../transforms/transform';
import { CODE } from '../language/codes';
import { UNDEFINED } from '../language/nulls';
import { hasModifier, nameOf, symbolAt } from '../language/syntax';
import { compareTypes } from './gaps';

/** A gap between two declarations that must agree. Its path starts at `source` and `target`. */
export interface Disagreement {
  source: ts.Node;
  target: ts.Node;
  gaps: Gap[];
}

/** Finds the declarations that an error about a base, an index signature, an overload or a constraint ties together. */
export function disagreementsAt(code: number, node: ts.Node, checker: ts.TypeChecker): Disagreement[] {
  const between = (
    source: ts.Node,
    target: ts.Node,
    given: ts.Type,
    wanted: ts.Type,
    first?: Descent,
  ): Disagreement => ({
    source,
    target,
    gaps: compareTypes(given, wanted, checker).gaps.map((gap) => ({
      ...gap,
      path: first ? [first, ...gap.path] : gap.path,
    })),
  });

  if (code === CODE.constraintUnmet) {
    const constraint = constraintFor(node, checker)?.constraint;
    if (!constraint) return [];
    return [between(node, constraint, checker.getTypeAtLocation(node), checker.getTypeFromTypeNode(constraint))];
  }
  if (code === CODE.accessorMismatch) {
    const accessors = checker.getSymbolAtLocation(node)?.declarations ?? [];
    const [from, to] = [accessors.find(ts.isGetAccessor)?.type, accessors.find(ts.isSetAccessor)?.parameters[0]?.type];
    return from && to ? [between(from, to, checker.getTypeFromTypeNode(from), checker.getTypeFromTypeNode(to))] : [];
  }

  const owner = ts.findAncestor(
    node,
    (n) => ts.isClassLike(n) || ts.isInterfaceDeclaration(n) || ts.isTypeLiteralNode(n),
  );
  if (!owner) return [];
  const type = ts.isClassExpression(owner)
    ? checker.getDeclaredTypeOfSymbol(checker.getTypeAtLocation(owner).symbol)
    : checker.getTypeAtLocation(owner);
  const memberName = node.parent !== owner && node !== owner ? nameOf(node.parent) : undefined;
  const properties = checker
    .getPropertiesOfType(type)
    .filter(({ name }) => memberName === undefined || name === memberName);
  const member = (given: ts.Symbol, target: readonly ts.Node[]): Descent => ({
    to: 'member',
    source: given.declarations ?? [],
    target,
  });

  if (code === CODE.propertyAgainstIndex || code === CODE.indexAgainstIndex) {
    return checker.getIndexInfosOfType(type).flatMap(({ declaration, type: wanted, keyType }) => {
      const covered = properties.filter(({ name }) => keyType.flags & ts.TypeFlags.String || /^\d+$/.test(name));
      return covered.map((given) =>
        between(owner, owner, checker.getTypeOfSymbol(given), wanted, member(given, declaration ? [declaration] : [])),
      );
    });
  }

  const bases = ((owner as ts.ClassDeclaration).heritageClauses ?? []).flatMap((clause) => clause.types);
  const isStatic = code === CODE.staticSideMismatch || hasModifier(node.parent, ts.ModifierFlags.Static);
  const offered = isStatic
    ? checker.getPropertiesOfType(checker.getTypeOfSymbol(type.symbol)).filter(({ name }) => name !== 'prototype')
    : properties;
  return bases.flatMap((base) => {
    const inherited = checker.getTypeAtLocation(isStatic ? base.expression : base);
    return offered.flatMap((given) => {
      const wanted = checker.getPropertyOfType(inherited, given.name);
      if (!wanted || wanted.declarations?.[0] === given.declarations?.[0]) return [];
      const first = member(given, wanted.declarations ?? []);
      const disagreement = between(
        owner,
        owner,
        checker.getTypeOfSymbol(given),
        checker.getTypeOfSymbol(wanted),
        first,
      );
      if (given.flags & ~wanted.flags & ts.SymbolFlags.Optional)
        disagreement.gaps.push({ path: [first], nulls: UNDEFINED, absent: true });
      return [disagreement];
    });
  });
}

/** The type parameter that a type argument fills. */
export function constraintFor(argument: ts.Node, checker: ts.TypeChecker): ts.TypeParameterDeclaration | undefined {
  const { parent } = argument;
  if (ts.isTypeParameterDeclaration(parent)) return parent;
  const index = (parent as ts.TypeReferenceNode).typeArguments?.indexOf(argument as ts.TypeNode) ?? -1;
  if (ts.isCallExpression(parent))
    return checker.getResolvedSignature(parent)?.declaration?.typeParameters?.[index] as ts.TypeParameterDeclaration;
  const name = ts.isTypeReferenceNode(parent) ? parent.typeName : (parent as ts.ExpressionWithTypeArguments).expression;
  const declarations = name && symbolAt(name, checker)?.declarations;
  return declarations?.map((generic) => (generic as ts.InterfaceDeclaration).typeParameters?.[index]).find(Boolean);
}
