// What happens at run time around an expression: whether a null there throws, and what is evaluated first.
import { ts } from 'ts-morph';
import {
  hasModifier,
  isAccess,
  isAmbient,
  isAssignmentOperator,
  isCall,
  isTransparent,
  nullBranchesOf,
  operatorOf,
  outermost,
  symbolAt,
} from '../language/syntax';

const { SyntaxKind } = ts;

const isIncrement = (node: ts.Node): boolean =>
  (ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node)) &&
  (node.operator === SyntaxKind.PlusPlusToken || node.operator === SyntaxKind.MinusMinusToken);

/** Whether the expression is assigned to or deleted, so that no call can stand in its place. */
export function isWritten(node: ts.Node): boolean {
  const target = outermost(node);
  const { parent } = target;
  if (ts.isBinaryExpression(parent)) return parent.left === target && isAssignmentOperator(parent.operatorToken.kind);
  if (ts.isForInStatement(parent) || ts.isForOfStatement(parent)) return parent.initializer === target;
  if (ts.isPropertyAssignment(parent) || ts.isShorthandPropertyAssignment(parent) || ts.isSpreadAssignment(parent))
    return isWritten(parent.parent);
  if (ts.isArrayLiteralExpression(parent) || ts.isSpreadElement(parent)) return isWritten(parent);
  return isIncrement(parent) || ts.isDeleteExpression(parent);
}

/** The call of which the expression is the callee. */
export function callOf(node: ts.Node): ts.CallExpression | undefined {
  const callee = outermost(node);
  return ts.isCallExpression(callee.parent) && callee.parent.expression === callee ? callee.parent : undefined;
}

/** `anyway`: a null here throws a TypeError at once. `later`: it does, after code with effects. `never`: it passes. */
export type Throws = 'anyway' | 'later' | 'never';

export class Evaluation {
  private readonly checker: ts.TypeChecker;
  private readonly spreadThrows: boolean;
  private readonly inert = new Map<ts.Node, boolean>();

  constructor(program: ts.Program) {
    this.checker = program.getTypeChecker();
    // For ES5, `f(...x)` is emitted as `f.apply(void 0, x)`, which takes a null.
    this.spreadThrows = (program.getCompilerOptions().target ?? ts.ScriptTarget.Latest) >= ts.ScriptTarget.ES2015;
  }

  throwsOnNull(node: ts.Node): Throws {
    const first = this.evaluatedBeforeThrow(node);
    return !first ? 'never' : first.every((other) => this.isInert(other)) ? 'anyway' : 'later';
  }

  /** Whether reading the expression once more is invisible: a variable, `this`, or a plain field of `this`. */
  isStable(node: ts.Node): boolean {
    if (node.kind === SyntaxKind.ThisKeyword) return true;
    const isOwn = ts.isPropertyAccessExpression(node) && node.expression.kind === SyntaxKind.ThisKeyword;
    const declaration = (isOwn || ts.isIdentifier(node)) && symbolAt(node, this.checker)?.valueDeclaration;
    if (!declaration || isAmbient(declaration)) return false;
    if (!isOwn) return true;
    // A decorator can turn a field into an accessor, and so can a subclass where the field is abstract.
    const isField = ts.isPropertyDeclaration(declaration) || ts.isParameter(declaration);
    const isOpen = hasModifier(declaration, ts.ModifierFlags.Abstract | ts.ModifierFlags.Accessor);
    return isField && !isOpen && !node.questionDotToken && !ts.getDecorators(declaration)?.length;
  }

  /** The statement that always evaluates the expression, once and before anything with an effect. */
  statementLedBy(node: ts.Node): ts.Statement | undefined {
    for (let child = node; ; child = child.parent) {
      const { parent } = child;
      if (ts.isStatement(child)) return 'statements' in parent ? child : undefined;
      if (!evaluatedBefore(child)?.every((other) => this.isInert(other))) return undefined;
    }
  }

  /** Whether evaluating it has no effect, as far as the types tell: no call, no assignment, no declared getter. */
  isInert(node: ts.Node): boolean {
    // Each member of a long literal asks about all those before it.
    if (!this.inert.has(node)) this.inert.set(node, this.hasNoEffect(node));
    return this.inert.get(node)!;
  }

  private hasNoEffect(root: ts.Node): boolean {
    const pending = [root];
    for (let node = pending.pop(); node; node = pending.pop()) {
      if (ts.isArrowFunction(node) || ts.isFunctionExpression(node) || ts.isTypeNode(node)) continue;
      if (EFFECTS.has(node.kind) || isAssignmentOperator(operatorOf(node)) || isIncrement(node)) return false;
      if (isAccess(node) && this.mayRunGetter(node)) return false;
      node.forEachChild((child) => void pending.push(child));
    }
    return true;
  }

  private mayRunGetter(node: ts.AccessExpression): boolean {
    const owner = this.checker.getNonNullableType(this.checker.getTypeAtLocation(node.expression));
    if (ts.isElementAccessExpression(node)) return !this.checker.isArrayLikeType(owner);
    const declarations = this.checker.getSymbolAtLocation(node)?.declarations;
    const isDecorated = (member: ts.Node): boolean =>
      ts.isPropertyDeclaration(member) && ts.getDecorators(member) !== undefined;
    return !declarations || declarations.some((member) => ts.isGetAccessor(member) || isDecorated(member));
  }

  /** What is evaluated between a null here and the TypeError; undefined when there is none. */
  private evaluatedBeforeThrow(node: ts.Node): readonly ts.Node[] | undefined {
    const { parent } = node;
    if (isTransparent(parent)) return this.evaluatedBeforeThrow(parent);
    if (isAccess(parent)) {
      if (parent.expression !== node || ts.isOptionalChain(parent)) return undefined;
      const owner = outermost(parent).parent;
      const isStored = operatorOf(owner) === SyntaxKind.EqualsToken && isWritten(parent);
      // As a target in a pattern or in a loop's head, it may never be reached.
      if (isWritten(parent) && !ts.isBinaryExpression(owner) && !isIncrement(owner) && !ts.isDeleteExpression(owner))
        return undefined;
      const key = ts.isElementAccessExpression(parent) ? [parent.argumentExpression] : [];
      return isStored ? [...key, (owner as ts.BinaryExpression).right] : key;
    }
    if (isCall(parent))
      return parent.expression === node && !ts.isOptionalChain(parent) ? (parent.arguments ?? []) : undefined;
    if (ts.isTaggedTemplateExpression(parent)) return parent.tag === node ? [parent.template] : undefined;
    if (ts.isForOfStatement(parent)) return parent.expression === node ? [] : undefined;
    if (ts.isSpreadElement(parent)) return this.spreadThrows ? [] : undefined;
    if (ts.isYieldExpression(parent)) return parent.asteriskToken && [];
    if (ts.isVariableDeclaration(parent) || ts.isParameter(parent) || ts.isBindingElement(parent))
      return parent.initializer === node && readsAtOnce(parent.name) ? [] : undefined;
    if (ts.isBinaryExpression(parent)) {
      if (parent.right !== node) return undefined;
      const operator = parent.operatorToken.kind;
      if (operator === SyntaxKind.InKeyword || operator === SyntaxKind.InstanceOfKeyword) return [];
      if (operator === SyntaxKind.EqualsToken) return readsAtOnce(parent.left) ? [] : undefined;
      if (isAssignmentOperator(operator)) return undefined;
    }
    return nullBranchesOf(parent).includes(node as ts.Expression) ? this.evaluatedBeforeThrow(parent) : undefined;
  }
}

const EFFECTS = new Set([
  SyntaxKind.CallExpression,
  SyntaxKind.NewExpression,
  SyntaxKind.TaggedTemplateExpression,
  SyntaxKind.AwaitExpression,
  SyntaxKind.YieldExpression,
  SyntaxKind.DeleteExpression,
  SyntaxKind.SpreadElement,
  SyntaxKind.SpreadAssignment,
  SyntaxKind.ClassExpression,
  SyntaxKind.VariableDeclaration,
  SyntaxKind.JsxElement,
  SyntaxKind.JsxSelfClosingElement,
  SyntaxKind.JsxFragment,
  SyntaxKind.JsxSpreadAttribute,
]);

/** Whether the node is a pattern that throws on null for every target. Downlevelled, `{}` and `{ ...rest }` do not. */
function readsAtOnce(node: ts.Node): boolean {
  const isList = ts.isObjectBindingPattern(node) || ts.isArrayBindingPattern(node) || ts.isArrayLiteralExpression(node);
  const first = isList ? node.elements[0] : ts.isObjectLiteralExpression(node) ? node.properties[0] : undefined;
  if (!first || ts.isOmittedExpression(first) || ts.isSpreadAssignment(first)) return false;
  return !(ts.isBindingElement(first) && first.dotDotDotToken);
}

/** What its parent evaluates before the node; undefined when the parent may skip it, repeat it or put it off. */
function evaluatedBefore(node: ts.Node): ts.Node[] | undefined {
  const { parent } = node;
  if (ts.isVariableDeclaration(parent)) return parent.initializer === node ? [] : undefined;
  if (ts.isForStatement(parent)) return parent.initializer === node ? [] : undefined;
  if (ts.isConditionalExpression(parent)) return parent.condition === node ? [] : undefined;
  if (ts.isStatement(parent)) {
    const isOnce = !ts.isWhileStatement(parent) && !ts.isDoStatement(parent);
    const isOperand = (parent as ts.ExpressionStatement).expression === node || ts.isVariableStatement(parent);
    return isOnce && isOperand ? [] : undefined;
  }
  if (ts.isFunctionLike(parent) || ts.isClassLike(parent)) return undefined;
  if (ts.isOptionalChain(parent) && parent.expression !== node) return undefined;
  if (ts.isBinaryExpression(parent) && parent.right === node && SHORT_CIRCUITS.has(parent.operatorToken.kind))
    return undefined;
  // A default in a pattern is evaluated only for a missing value.
  if (ts.isBindingElement(parent) || (isPatternPart(parent) && isWritten(parent))) return undefined;
  const earlier: ts.Node[] = [];
  parent.forEachChild((child) => child === node || void earlier.push(child));
  return earlier;
}

const isPatternPart = (node: ts.Node): boolean =>
  ts.isArrayLiteralExpression(node) || ts.isObjectLiteralExpression(node);

const SHORT_CIRCUITS = new Set([
  SyntaxKind.AmpersandAmpersandToken,
  SyntaxKind.BarBarToken,
  SyntaxKind.QuestionQuestionToken,
  SyntaxKind.AmpersandAmpersandEqualsToken,
  SyntaxKind.BarBarEqualsToken,
  SyntaxKind.QuestionQuestionEqualsToken,
]);
