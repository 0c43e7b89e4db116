// `const Tabs: FC & { Pane?: FC } = …` is given its parts afterwards, and a tag such as `<Tabs.Pane>` has no place for a `!`.
import { ts } from 'ts-morph';
import { isOptional } from '../../engine/language/nulls';
import { operatorOf, symbolAt, yieldsLiteralNull } from '../../engine/language/syntax';

export interface AssignedParts {
  /** The part of the component's type that declares the tag's member. */
  type: ts.TypeNode;
  /** Its optional members that the component's module assigns as it loads. */
  names: string[];
  areAll: boolean;
}

export function partsAssignedFor(tag: ts.Node, checker: ts.TypeChecker): AssignedParts | undefined {
  if (!ts.isPropertyAccessExpression(tag)) return undefined;
  const component = symbolAt(tag.expression, checker)?.valueDeclaration;
  if (!component || !ts.isVariableDeclaration(component) || !component.type) return undefined;
  const assigned = component.getSourceFile().statements.flatMap((statement) => {
    const store = ts.isExpressionStatement(statement) && statement.expression;
    if (!store || operatorOf(store) !== ts.SyntaxKind.EqualsToken) return [];
    const { left, right } = store as ts.BinaryExpression;
    const isPart = ts.isPropertyAccessExpression(left) && left.expression.getText() === component.name.getText();
    return isPart && !yieldsLiteralNull(right) ? left.name.text : [];
  });
  for (const type of ts.isIntersectionTypeNode(component.type) ? component.type.types : [component.type]) {
    const optional = checker.getTypeFromTypeNode(type).getProperties().filter(isOptional);
    const names = optional.map(({ name }) => name).filter((name) => assigned.includes(name));
    if (names.includes(tag.name.text) && !ts.isUnionTypeNode(type))
      return { type, names, areAll: names.length === optional.length };
  }
  return undefined;
}
