import { ts } from 'ts-morph';
import { symbolAt, walk } from '../language/syntax';
import { isInScript, isScaffolding, templateExpressionOf } from '../language/templates';

/**
 * The user's expressions from which a variable of a template takes its type: the list of an `*ngFor` or `v-for`, the
 * condition of an `*ngIf … as`. Each generator gets there through types of its own, so this follows its names alone.
 */
export function expressionsBehind(variable: ts.Node, checker: ts.TypeChecker): ts.Expression[] {
  const expressions: ts.Expression[] = [];
  const pending = new Set([variable]);
  for (const root of pending) {
    walk(root, (node) => {
      if (ts.isTypeNode(node) || ts.isFunctionLike(node) || isInScript(node)) return false;
      if (ts.isExpression(node) && templateExpressionOf(node)) expressions.push(node);
      if (ts.isIdentifier(node)) for (const source of sourcesOf(node, checker)) pending.add(source);
      return true;
    });
  }
  return expressions;
}

function sourcesOf(name: ts.Identifier, checker: ts.TypeChecker): ts.Node[] {
  const symbol = symbolAt(name, checker);
  const bound = symbol?.valueDeclaration;
  const declaration = bound && (ts.isBindingElement(bound) ? ts.walkUpBindingElementsAndPatterns(bound) : bound);
  if (!declaration || !ts.isVariableDeclaration(declaration) || declaration.getSourceFile() !== name.getSourceFile())
    return [];
  const loop = declaration.parent.parent;
  const value = ts.isForOfStatement(loop) ? loop.expression : declaration.initializer;
  // Angular gives a template's context its type in a guard, from the directive.
  const guards: ts.Node[] = [];
  for (let owner: ts.Node = name; owner.parent; owner = owner.parent) {
    if (!ts.isIfStatement(owner)) continue;
    walk(owner.expression, (node) => {
      if (
        ts.isCallExpression(node) &&
        isScaffolding(node) &&
        node.arguments.some((it) => symbolAt(it, checker) === symbol)
      )
        guards.push(...node.arguments);
    });
  }
  return value ? [value, ...guards] : guards;
}
