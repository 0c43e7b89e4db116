import { ts } from 'ts-morph';
import { membersOf } from '../../language/nulls';
import { innermost } from '../../language/syntax';
import { isNullable, type MigratedCode } from './migrated-code';
import { hasOperator, isNullLiteral, pathOf } from './null-handling';
import type { Stores } from './stores';
import type { Suspect } from './suspect';

const { SyntaxKind } = ts;

/** A null put into an object's member, or with no `member` into an array. */
interface NullWrite {
  node: ts.Node;
  container: ts.Node;
  member?: string;
}

/**
 * The compiler takes a `Row[]` where a `(Row | null)[]` is wanted, and likewise for members. A null that is then
 * stored through the wider type is there for whoever still holds the narrower one, and no error says so.
 */
export function unsoundAliases(code: MigratedCode, stores: Stores): Suspect[] {
  const { checker } = code;
  return nullWrites(code).flatMap(({ node, container, member }): Suspect[] => {
    const slotOf = (value: ts.Node): ts.Type | undefined => {
      const type = checker.getTypeAtLocation(value).getNonNullableType();
      if (member === undefined) return type.getNumberIndexType();
      const property = type.getProperty(member);
      return property && checker.getTypeOfSymbol(property);
    };
    const excludesNull = (type?: ts.Type): boolean =>
      !!type &&
      !isNullable(type) &&
      !membersOf(type).some(({ flags }) => flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown | ts.TypeFlags.Never));

    const slot = slotOf(container);
    const declaration = slot && isNullable(slot) && code.declarationOf(container);
    const alias =
      declaration && stores.find(declaration, (value) => !!pathOf(value) && excludesNull(slotOf(innermost(value))));
    if (!alias) return [];
    const wide = code.quote(container);
    const narrow = code.quote(alias) === wide ? `the other ${wide}` : code.quote(alias);
    const part = member === undefined ? 'its elements are' : `its \`${member}\` is`;
    return [
      {
        rule: 'unsound-alias',
        // Nothing shows that the null is ever read under the other type.
        confidence: 'low',
        site: code.siteOf(node),
        message: `This stores a null in ${wide}, which can be the same object as ${narrow}, whose type says that ${part} never null.`,
        chain: [
          code.step('flow', alias, `${narrow} becomes ${wide}, which the compiler allows`),
          code.step('literal', node, `a null is stored, and readers of ${narrow} are not warned`),
        ],
      },
    ];
  });
}

function nullWrites(code: MigratedCode): NullWrite[] {
  const assigned = code.all<ts.BinaryExpression>(SyntaxKind.BinaryExpression).flatMap((node): NullWrite[] => {
    if (!hasOperator(node, SyntaxKind.EqualsToken) || !isNullLiteral(node.right)) return [];
    const target = innermost(node.left);
    if (ts.isElementAccessExpression(target)) return [{ node, container: innermost(target.expression) }];
    if (!ts.isPropertyAccessExpression(target)) return [];
    return [{ node, container: innermost(target.expression), member: target.name.text }];
  });
  const added = code.all<ts.CallExpression>(SyntaxKind.CallExpression).flatMap((node): NullWrite[] => {
    const callee = node.expression;
    const adds =
      ts.isPropertyAccessExpression(callee) && ['push', 'unshift', 'splice', 'fill'].includes(callee.name.text);
    return adds && node.arguments.some(isNullLiteral) ? [{ node, container: innermost(callee.expression) }] : [];
  });
  return [...assigned, ...added].filter(
    ({ container }) => pathOf(container) && container.kind !== SyntaxKind.ThisKeyword,
  );
}
