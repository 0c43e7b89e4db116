// Where a probe can stand and leave the code doing what it did.
import { ts } from 'ts-morph';
import {
  innermost,
  isAccess,
  isAmbient,
  isAssignmentOperator,
  isCall,
  isInAssignmentPattern,
  operatorOf,
  outermost,
  symbolAt,
} from './syntax';

/** Compilers and test runners look for these by their form: `require('x')`, `jest.mock(…)`, `process.env.X`. */
const READ_BY_TOOLS = /^(require|module|exports|process|Symbol|jest|vi|vitest)$/;
const HOLDS_VALUE = ts.SymbolFlags.Variable | ts.SymbolFlags.Property | ts.SymbolFlags.Accessor;

/** A parameter is probed where its function starts. */
export function isProbedParameter(name: ts.Node): boolean {
  const { parent } = name;
  if (!ts.isParameter(parent) || parent.name !== name || parent.dotDotDotToken || name.getText() === 'this')
    return false;
  return !ts.findAncestor(parent, ts.isDecorator);
}

/** Whether the expression can be handed to a function that gives it back. */
export function isProbedValue(node: ts.Node, checker: ts.TypeChecker): boolean {
  if (!isPlainValue(node) || ts.findAncestor(node, isStatic)) return false;
  if (ts.isIdentifier(node)) return isVariableRead(node, checker);
  if (ts.isAwaitExpression(node)) return true;
  const root = rootOf(node);
  if (ts.isMetaProperty(root) || root.kind === ts.SyntaxKind.ImportKeyword) return false;
  if (ts.isCallExpression(node)) {
    // Frameworks recognise such a field by its call, as in `name = input()`.
    const isField = ts.isPropertyDeclaration(outermost(node).parent);
    if (isField || node.expression.kind === ts.SyntaxKind.SuperKeyword) return false;
  }
  if (!ts.isIdentifier(root) || isVariableRead(root, checker)) return isAccess(node) || ts.isCallExpression(node);
  if (READ_BY_TOOLS.test(root.text)) return root.text === 'process' && !isAccess(outermost(node).parent);
  // A namespace or a `const enum` may not exist at run time.
  const symbol = ts.isPropertyAccessExpression(node) ? symbolAt(node, checker) : undefined;
  return symbol ? (symbol.flags & HOLDS_VALUE) !== 0 : isAccess(node) || ts.isCallExpression(node);
}

/** It is evaluated for its value alone: not called, assigned to or deleted, and not a link of an optional chain. */
function isPlainValue(node: ts.Node): boolean {
  const whole = outermost(node);
  const { parent } = whole;
  if (ts.isOptionalChain(node) && ts.isOptionalChain(parent) && parent.expression === whole) return false;
  if (isCall(parent)) return parent.expression !== whole;
  if (ts.isTaggedTemplateExpression(parent) || ts.isDeleteExpression(parent) || ts.isExportAssignment(parent))
    return false;
  if (ts.isPrefixUnaryExpression(parent) || ts.isPostfixUnaryExpression(parent))
    return parent.operator !== ts.SyntaxKind.PlusPlusToken && parent.operator !== ts.SyntaxKind.MinusMinusToken;
  if (isAssignmentOperator(operatorOf(parent))) return (parent as ts.BinaryExpression).left !== whole;
  const pattern = ts.findAncestor(whole, (it) => !isPartOfLiteral(it.parent))!;
  const isLoopTarget = ts.isForOfStatement(pattern.parent) || ts.isForInStatement(pattern.parent);
  return !(isLoopTarget && pattern.parent.initializer === pattern) && !isInAssignmentPattern(whole);
}

const isPartOfLiteral = (node: ts.Node): boolean =>
  ts.isArrayLiteralExpression(node) ||
  ts.isObjectLiteralExpression(node) ||
  ts.isObjectLiteralElement(node) ||
  ts.isSpreadElement(node);

/** Code that a compiler evaluates, or that has to stay a plain chain of names. */
function isStatic(node: ts.Node): boolean | 'quit' {
  const { parent } = node;
  if (!parent) return false;
  if (ts.isDecorator(node) || ts.isEnumDeclaration(node) || ts.isComputedPropertyName(node)) return true;
  if (ts.isExpressionWithTypeArguments(node) || ts.isImportEqualsDeclaration(node) || ts.isExportDeclaration(node))
    return true;
  if (ts.isCallExpression(parent) && parent.expression.kind === ts.SyntaxKind.ImportKeyword) return true;
  return (
    (ts.isNewExpression(parent) && parent.expression === node) || (parent as ts.JsxOpeningElement).tagName === node
  );
}

function rootOf(node: ts.Node): ts.Node {
  const inner = innermost(node);
  return isAccess(inner) || ts.isCallExpression(inner) ? rootOf(inner.expression) : inner;
}

function isVariableRead(node: ts.Identifier, checker: ts.TypeChecker): boolean {
  const { parent } = node;
  const { name, propertyName, label } = parent as Partial<Record<'name' | 'propertyName' | 'label', ts.Node>>;
  const isShorthand = ts.isShorthandPropertyAssignment(parent) && name === node;
  if (isShorthand ? node.text === '__proto__' : [name, propertyName, label].includes(node)) return false;
  const symbol = isShorthand ? checker.getShorthandAssignmentValueSymbol(parent) : checker.getSymbolAtLocation(node);
  const declaration = symbol && symbol.flags & ts.SymbolFlags.Variable ? symbol.valueDeclaration : undefined;
  return declaration !== undefined && !isAmbient(declaration);
}
