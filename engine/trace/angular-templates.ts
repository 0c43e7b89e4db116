import type { ts } from 'ts-morph';
import { isScaffolding } from '../language/templates';

/** A template stores into a signal input through a member whose key is a symbol, and whose type is what it takes. */
export function signalInputAt(node: ts.ElementAccessExpression, checker: ts.TypeChecker): ts.Symbol | undefined {
  if (!isScaffolding(node)) return undefined;
  const { escapedName } = checker.getTypeAtLocation(node.argumentExpression) as Partial<ts.UniqueESSymbolType>;
  const members = escapedName ? checker.getTypeAtLocation(node.expression).getProperties() : [];
  return members.find((member) => member.escapedName === escapedName);
}
