// Conditions that the code has given a name.
import { ts } from 'ts-morph';
import { bare, hasModifier, initializerOf, isFunctionLiteral, nameOf, symbolAt, textOf } from '../language/syntax';

/** What a function gives whose first statement returns. */
export function onlyResultOf(fn: ts.Node): ts.Expression | undefined {
  const { body } = fn as ts.FunctionLikeDeclaration;
  if (!body || hasModifier(fn, ts.ModifierFlags.Async)) return undefined;
  if (!ts.isBlock(body)) return body;
  const [first] = body.statements;
  return first && ts.isReturnStatement(first) ? first.expression : undefined;
}

/** The condition behind `this.isOpen()` or a getter, or behind a read of Angular's or Vue's `computed(() => …)`. */
export function conditionBehind(test: ts.Expression, checker: ts.TypeChecker): ts.Expression | undefined {
  const isCalled = ts.isCallExpression(test) && test.arguments.length === 0;
  const isUnwrapped = ts.isPropertyAccessExpression(test) && test.name.text === 'value';
  const named = isCalled || isUnwrapped ? bare(test.expression) : test;
  // In another object's member, `this` would mean that object.
  const isOwn = ts.isPropertyAccessExpression(named) && bare(named.expression).kind === ts.SyntaxKind.ThisKeyword;
  const declaration =
    (isOwn || (named !== test && ts.isIdentifier(named))) && symbolAt(named, checker)?.valueDeclaration;
  if (!declaration) return undefined;
  if (ts.isGetAccessor(declaration)) return named === test ? onlyResultOf(declaration) : undefined;
  if (ts.isMethodDeclaration(declaration)) return isCalled ? onlyResultOf(declaration) : undefined;
  const made = named !== test && initializerOf(declaration);
  const isComputed =
    made && ts.isCallExpression(made) && (nameOf(made.expression) ?? textOf(made.expression)) === 'computed';
  const [fn] = isComputed ? made.arguments : [];
  return fn && isFunctionLiteral(fn) ? onlyResultOf(fn) : undefined;
}
