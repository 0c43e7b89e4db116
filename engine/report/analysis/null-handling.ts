// What an expression means for null, read from the syntax alone.
import { ts } from 'ts-morph';
import {
  dottedPathOf,
  innermost,
  isAccess,
  isAssignmentOperator,
  literalNull,
  operatorOf,
  outermost,
} from '../../language/syntax';

const { SyntaxKind } = ts;

export const isNullLiteral = (node: ts.Node): boolean => literalNull(innermost(node)) !== 0;

/** The last name of `name` or `some.name`. */
export function lastNameOf(node: ts.Node): string | undefined {
  const value = innermost(node);
  if (ts.isPropertyAccessExpression(value)) return value.name.text;
  return ts.isMemberName(value) ? value.text : undefined;
}

/** `this.a.b`, however it is spelled; or undefined for an expression that may differ each time it is read. */
export const pathOf = (node: ts.Node): string | undefined => dottedPathOf(node, innermost);

export const hasOperator = (node: ts.Node, ...operators: ts.SyntaxKind[]): boolean =>
  ts.isBinaryExpression(node) && operators.includes(node.operatorToken.kind);

export const isAssignment = (node: ts.Node): node is ts.AssignmentExpression<ts.AssignmentOperatorToken> =>
  isAssignmentOperator(operatorOf(node));

const isShortCircuit = (node: ts.Node): boolean =>
  hasOperator(node, SyntaxKind.AmpersandAmpersandToken, SyntaxKind.BarBarToken, SyntaxKind.QuestionQuestionToken);

const isEquality = (node: ts.Node): boolean => /^[=!]==?$/.test(ts.tokenToString(operatorOf(node) ?? 0) ?? '');

export const isNegation = (node: ts.Node): node is ts.PrefixUnaryExpression =>
  ts.isPrefixUnaryExpression(node) && node.operator === SyntaxKind.ExclamationToken;

/** Whether the value's truth decides a branch. */
export function isCondition(node: ts.Node): boolean {
  const value = outermost(node);
  const { parent } = value;
  if (ts.isIfStatement(parent) || ts.isWhileStatement(parent)) return parent.expression === value;
  if (ts.isConditionalExpression(parent)) return parent.condition === value;
  if (ts.isBinaryExpression(parent) && isShortCircuit(parent)) {
    return (parent.left === value && hasOperator(parent, SyntaxKind.AmpersandAmpersandToken)) || isCondition(parent);
  }
  return isNegation(parent);
}

const accessedBy = (node: ts.Node): ts.Node | undefined =>
  isAccess(node) || ts.isCallExpression(node) ? node.expression : undefined;

const hasQuestionDot = (node: ts.Node): boolean => 'questionDotToken' in node && node.questionDotToken !== undefined;

/** Whether the code allows here for the value being null. */
export function isTested(node: ts.Node): boolean {
  const value = outermost(node);
  const { parent } = value;
  if (accessedBy(parent) === value) return hasQuestionDot(parent);
  if (ts.isBinaryExpression(parent)) {
    if (isEquality(parent)) return isNullLiteral(parent.left === value ? parent.right : parent.left);
    if (isShortCircuit(parent) && parent.left === value) return true;
  }
  return isCondition(value);
}

/** Whether a null here throws a `TypeError`. */
export function throwsOnNull(node: ts.Node): boolean {
  const value = outermost(node);
  const { parent } = value;
  if (accessedBy(parent) === value) return !ts.isOptionalChain(parent);
  if (ts.isForOfStatement(parent) || ts.isNewExpression(parent)) return parent.expression === value;
  return ts.isSpreadElement(parent) || (ts.isVariableDeclaration(parent) && !ts.isIdentifier(parent.name));
}

/** Whether the node may be skipped although its parent is reached. A `try` counts, as it allows for a throw. */
export function isBranch(node: ts.Node): boolean {
  const { parent } = node;
  if (ts.isIfStatement(parent) || ts.isSwitchStatement(parent)) return parent.expression !== node;
  if (ts.isConditionalExpression(parent)) return parent.condition !== node;
  if (ts.isBinaryExpression(parent)) return parent.right === node && isShortCircuit(parent);
  if (ts.isIterationStatement(parent, false)) return parent.statement === node;
  return ts.isTryStatement(parent) || (ts.isOptionalChain(parent) && parent.expression !== node);
}

export const isExit = (node: ts.Node): boolean =>
  ts.isReturnStatement(node) || ts.isThrowStatement(node) || ts.isBreakOrContinueStatement(node);

/** The function, class or file whose own code the node is part of. */
export const isScope = (node: ts.Node): boolean =>
  ts.isFunctionLike(node) || ts.isClassLike(node) || ts.isSourceFile(node);

export const scopeOf = (node: ts.Node): ts.Node => ts.findAncestor(node.parent, isScope) ?? node;

/** Whether `to` is under no condition that `from` is not under too. Exits are not looked for. */
export function alwaysLeadsTo(from: ts.Node, to: ts.Node): boolean {
  for (let node = to; node.pos > from.pos || node.end < from.end; node = node.parent) {
    if (isBranch(node) || ts.isCaseOrDefaultClause(node)) return false;
  }
  return true;
}

/** What a condition such as `!x` or `x != null` is about, and whether it holds when that is present. */
export function subjectOf(condition: ts.Node): { subject: ts.Node; isPresent: boolean } {
  const value = innermost(condition);
  if (isNegation(value)) {
    const { subject, isPresent } = subjectOf(value.operand);
    return { subject, isPresent: !isPresent };
  }
  if (ts.isBinaryExpression(value) && isEquality(value) && isNullLiteral(value.right)) {
    const isPresent = hasOperator(value, SyntaxKind.ExclamationEqualsToken, SyntaxKind.ExclamationEqualsEqualsToken);
    return { subject: innermost(value.left), isPresent };
  }
  return { subject: value, isPresent: true };
}
