import { ts } from 'ts-morph';
import { innermost } from '../../language/syntax';
import { isNullable, type MigratedCode } from './migrated-code';
import { isCondition, isNegation, lastNameOf, pathOf } from './null-handling';
import { declaredName } from './stores';
import type { Suspect } from './suspect';

const { SyntaxKind } = ts;

/** `if (user.isAdmin)`, where `isAdmin` is a method. The compiler misses some forms, such as `!user.isAdmin`. */
export function uncalledFunctions(code: MigratedCode): Suspect[] {
  const { checker } = code;
  const functions = [
    ...code.all<ts.MethodDeclaration>(SyntaxKind.MethodDeclaration),
    ...code.all<ts.FunctionDeclaration>(SyntaxKind.FunctionDeclaration),
    ...code.all<ts.ArrowFunction>(SyntaxKind.ArrowFunction),
  ];
  const names = new Set(functions.filter((node) => node.body).map(declaredName));
  const conditions = [
    ...code.all<ts.IfStatement>(SyntaxKind.IfStatement).map((node) => node.expression),
    ...code.all<ts.WhileStatement>(SyntaxKind.WhileStatement).map((node) => node.expression),
    ...code.all<ts.ConditionalExpression>(SyntaxKind.ConditionalExpression).map((node) => node.condition),
    ...code
      .all<ts.PrefixUnaryExpression>(SyntaxKind.PrefixUnaryExpression)
      .filter(isNegation)
      .map((node) => node.operand),
    ...code.all<ts.BinaryExpression>(SyntaxKind.BinaryExpression).flatMap((node) => [node.left, node.right]),
  ];

  return conditions.map(innermost).flatMap((value): Suspect[] => {
    const name = lastNameOf(value);
    if (!name || !names.has(name) || !isCondition(value) || isDuckTyping(value)) return [];
    const declaration = code.declarationOf(value);
    if (!declaration || !isImplemented(declaration)) return [];
    const type = checker.getTypeAtLocation(value);
    if (isNullable(type) && !ts.isOptionalChain(value)) return [];
    const signatures = type.getNonNullableType().getCallSignatures();
    const answersYesOrNo = signatures.some((signature) => signature.getReturnType().flags & ts.TypeFlags.BooleanLike);
    if (!answersYesOrNo || isUsedAfter(code, value)) return [];
    const quoted = code.quote(value);
    return [
      {
        rule: 'uncalled-function',
        confidence: 'high',
        site: code.siteOf(value),
        message: `${quoted} is a function that answers yes or no, but it is tested without being called.`,
        chain: [
          code.step(
            'declared',
            ts.getNameOfDeclaration(declaration) ?? declaration,
            `\`${name}\` is a function, so it is always true`,
          ),
          code.step('test', value, 'the function is tested, not its answer'),
        ],
      },
    ];
  });
}

/** A function that is only declared, such as a callback or a browser's, may be absent whatever its type says. */
function isImplemented(declaration: ts.Declaration): boolean {
  const fn =
    ts.isVariableDeclaration(declaration) || ts.isPropertyDeclaration(declaration)
      ? declaration.initializer
      : declaration;
  return !!fn && ts.isFunctionLike(fn) && !ts.isAccessor(fn) && 'body' in fn && fn.body !== undefined;
}

/** `(shape as Group).isGroup` asks what the object is, not what the method would say. */
const isDuckTyping = (value: ts.Node): boolean =>
  ts.isPropertyAccessExpression(value) &&
  ts.isParenthesizedExpression(value.expression) &&
  ts.isAssertionExpression(value.expression.expression);

/** A function that is also called or passed on here was tested to see that it exists. */
const isUsedAfter = (code: MigratedCode, value: ts.Node): boolean =>
  code
    .nodesAfter(value)
    .some((node) => pathOf(node) !== undefined && pathOf(node) === pathOf(value) && !isCondition(node));
