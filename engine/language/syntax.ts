import { ts } from 'ts-morph';
import type { Site } from '../base/site';
import { lastWhere } from '../base/sorted';
import { OWNER_CODES } from './codes';
import { NULL, UNDEFINED, type Nulls } from './nulls';
import { textInTemplate } from './templates';

const { SyntaxKind } = ts;

export function siteOf(node: ts.Node): Site {
  const file = node.getSourceFile();
  return { file: file.fileName, start: node.getStart(file), end: node.end };
}

export function withoutParens(node: ts.Expression): ts.Expression {
  while (ts.isParenthesizedExpression(node)) node = node.expression;
  return node;
}

/** The expression inside any brackets and non-null assertions. */
export function bare(node: ts.Expression): ts.Expression {
  while (ts.isParenthesizedExpression(node) || ts.isNonNullExpression(node)) node = node.expression;
  return node;
}

/** `this.a.b`, seen through what `unwrap` takes off; or undefined where a link is not a name. */
export function dottedPathOf(node: ts.Node, unwrap: (link: ts.Expression) => ts.Node): string | undefined {
  const names: string[] = [];
  let value = unwrap(node as ts.Expression);
  for (; ts.isPropertyAccessExpression(value); value = unwrap(value.expression)) names.push(value.name.text);
  const root = value.kind === ts.SyntaxKind.ThisKeyword ? 'this' : ts.isIdentifier(value) ? value.text : undefined;
  return root && [root, ...names.reverse()].join('.');
}

export function withParens(node: ts.Node): ts.Node {
  while (ts.isParenthesizedExpression(node.parent)) node = node.parent;
  return node;
}

/** The expression with its brackets, and with the `!` that follows them if it has one. */
export function withAssertion(node: ts.Node): ts.Node {
  const bracketed = withParens(node);
  return ts.isNonNullExpression(bracketed.parent) ? withParens(bracketed.parent) : bracketed;
}

/** Syntax that leaves no trace at run time. */
export const isTransparent = (node: ts.Node): node is ts.Expression & { expression: ts.Expression } =>
  ts.isParenthesizedExpression(node) ||
  ts.isAssertionExpression(node) ||
  ts.isNonNullExpression(node) ||
  ts.isSatisfiesExpression(node);

/** The expression with the brackets, casts and `!` around it. */
export function outermost(node: ts.Node): ts.Node {
  while (isTransparent(node.parent)) node = node.parent;
  return node;
}

export function innermost<Node extends ts.Node>(node: Node): Node | ts.Expression {
  return isTransparent(node) ? innermost(node.expression) : node;
}

export const isAccess = (node: ts.Node): node is ts.AccessExpression =>
  ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node);

export const isAssignmentOperator = (operator?: ts.SyntaxKind): boolean =>
  operator !== undefined && operator >= SyntaxKind.FirstAssignment && operator <= SyntaxKind.LastAssignment;

/** Which null the node is, if it is a literal one. */
export function literalNull(node: ts.Node): Nulls {
  if (node.kind === SyntaxKind.NullKeyword) return NULL;
  return ts.isVoidExpression(node) || (ts.isIdentifier(node) && node.text === 'undefined') ? UNDEFINED : 0;
}

export const isEmptyArray = (node: ts.Node): boolean => ts.isArrayLiteralExpression(node) && !node.elements.length;

export const operatorOf = (node: ts.Node): ts.SyntaxKind | undefined =>
  ts.isBinaryExpression(node) ? node.operatorToken.kind : undefined;

export const isFallback = (operator?: ts.SyntaxKind): boolean =>
  operator === SyntaxKind.BarBarToken || operator === SyntaxKind.QuestionQuestionToken;

/** `=` and the logical assignments: those that store their right side as it is. */
export const isStore = (operator?: ts.SyntaxKind): boolean =>
  operator === SyntaxKind.EqualsToken ||
  operator === SyntaxKind.BarBarEqualsToken ||
  operator === SyntaxKind.QuestionQuestionEqualsToken ||
  operator === SyntaxKind.AmpersandAmpersandEqualsToken;

/** The operands that can become the value of a compound expression; none for any other. */
export function branchesOf(node: ts.Node): ts.Expression[] {
  if (ts.isParenthesizedExpression(node)) return [node.expression];
  if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse];
  if (!ts.isBinaryExpression(node)) return [];
  const operator = node.operatorToken.kind;
  if (isFallback(operator) || operator === SyntaxKind.AmpersandAmpersandToken) return [node.left, node.right];
  return isStore(operator) || operator === SyntaxKind.CommaToken ? [node.right] : [];
}

/** The branches that can hand their null on: the left side of `||` and `??` never does. */
export const nullBranchesOf = (node: ts.Node): ts.Expression[] =>
  branchesOf(node).slice(isFallback(operatorOf(node)) ? 1 : 0);

/** The branches that give the expression its type: without the flag, the left side of `&&` does not. */
export const typeBranchesOf = (node: ts.Node): ts.Expression[] =>
  branchesOf(node).slice(operatorOf(node) === SyntaxKind.AmpersandAmpersandToken ? 1 : 0);

export const withoutSpread = (node: ts.Node): ts.Node =>
  ts.isSpreadAssignment(node) || ts.isJsxSpreadAttribute(node) ? node.expression : node;

export function leavesOf(node: ts.Expression): ts.Expression[] {
  const branches = typeBranchesOf(node);
  return branches.length ? branches.flatMap(leavesOf) : [node];
}

/** Whether some branch of the expression is a literal null, so that asserting it would be a lie. */
export function yieldsLiteralNull(node: ts.Node): boolean {
  if (ts.isAssertionExpression(node)) return yieldsLiteralNull(node.expression);
  return literalNull(node) !== 0 || nullBranchesOf(node).some(yieldsLiteralNull);
}

/** Whether the node is one of the targets in `[a, b] = pair` or `({ a } = object)`. */
export function isInAssignmentPattern(node: ts.Node): boolean {
  const isPart = (part: ts.Node): boolean =>
    ts.isArrayLiteralExpression(part) ||
    ts.isObjectLiteralExpression(part) ||
    ts.isObjectLiteralElement(part) ||
    ts.isSpreadElement(part);
  let pattern = node;
  while (isPart(pattern.parent)) pattern = pattern.parent;
  return (
    pattern !== node &&
    operatorOf(pattern.parent) === SyntaxKind.EqualsToken &&
    (pattern.parent as ts.BinaryExpression).left === pattern
  );
}

export const isFunctionLiteral = (node: ts.Node): node is ts.ArrowFunction | ts.FunctionExpression =>
  ts.isArrowFunction(node) || ts.isFunctionExpression(node);

export const enclosingFunction = (node: ts.Node): ts.SignatureDeclaration | undefined =>
  ts.findAncestor(node.parent, ts.isFunctionLike);

export const hasModifier = (node: ts.Node, flags: ts.ModifierFlags): boolean =>
  (ts.getCombinedModifierFlags(node as ts.Declaration) & flags) !== 0;

export const isAmbient = (node: ts.Node): boolean =>
  node.getSourceFile().isDeclarationFile ||
  ts.findAncestor(node, (owner) => hasModifier(owner, ts.ModifierFlags.Ambient)) !== undefined;

export type Initialized =
  ts.VariableDeclaration | ts.PropertyDeclaration | ts.ParameterDeclaration | ts.BindingElement | ts.PropertyAssignment;

const canHaveInitializer = (node: ts.Node): node is Initialized =>
  ts.isVariableDeclaration(node) ||
  ts.isPropertyDeclaration(node) ||
  ts.isParameter(node) ||
  ts.isBindingElement(node) ||
  ts.isPropertyAssignment(node);

export function initializerOf(node: ts.Node): ts.Expression | undefined {
  if (ts.isShorthandPropertyAssignment(node)) return node.name;
  return canHaveInitializer(node) ? node.initializer : undefined;
}

/** The text of a name or a literal key. */
export const textOf = (name: ts.Node): string | undefined =>
  ts.isMemberName(name) || ts.isStringLiteralLike(name) || ts.isNumericLiteral(name) ? name.text : undefined;

/** A declaration's name, unless it is computed or a pattern. */
export function nameOf(node: ts.Node): string | undefined {
  const { name } = node as ts.NamedDeclaration;
  return name && textOf(name);
}

/** The names written after a spread, in a literal or an element. They replace its members. */
export const namesAfter = (spread: ts.ObjectLiteralElement): string[] =>
  (spread.parent as ts.ObjectLiteralExpression).properties.flatMap((it) => (it.pos > spread.pos && nameOf(it)) || []);

/** The expressions that a function returns, with `undefined` for each bare `return`. */
export function returnsOf(fn: ts.SignatureDeclaration): (ts.Expression | undefined)[] {
  const { body } = fn as ts.FunctionLikeDeclaration;
  if (!body) return [];
  if (!ts.isBlock(body)) return [body];
  const returned: (ts.Expression | undefined)[] = [];
  walk(body, (node) => {
    if (ts.isReturnStatement(node)) returned.push(node.expression);
    return !ts.isFunctionLike(node) && !ts.isExpression(node);
  });
  return returned;
}

/** The members of base classes and interfaces that this one overrides or implements. */
export function inheritedBy(member: ts.Node, checker: ts.TypeChecker): ts.Symbol[] {
  const bases = ((member.parent as ts.ClassDeclaration).heritageClauses ?? []).flatMap((clause) => clause.types);
  return bases.flatMap((base) => checker.getTypeAtLocation(base).getProperty(nameOf(member) ?? '') ?? []);
}

/** Whether a base class or an interface requires this member. */
export const isInherited = (member: ts.Node, checker: ts.TypeChecker): boolean =>
  inheritedBy(member, checker).some(({ flags }) => !(flags & ts.SymbolFlags.Optional));

/** The overloads and the implementation of a function, method, constructor or callable type. */
export function overloadsOf(member: ts.SignatureDeclaration, checker: ts.TypeChecker): ts.SignatureDeclaration[] {
  const named = member.name && checker.getSymbolAtLocation(member.name)?.declarations;
  const isUnnamed = ts.isConstructorDeclaration(member) || ts.isCallSignatureDeclaration(member);
  const siblings: readonly ts.Node[] = isUnnamed ? (member.parent as ts.ObjectTypeDeclaration).members : (named ?? []);
  return siblings.filter((other): other is ts.SignatureDeclaration => other.kind === member.kind);
}

/** The type that a getter with none of its own takes from its setter. */
export function setterTypeOf(getter: ts.Node, checker: ts.TypeChecker): ts.TypeNode | undefined {
  const pair = ts.isGetAccessor(getter) && !getter.type ? checker.getSymbolAtLocation(getter.name)?.declarations : [];
  return pair?.find(ts.isSetAccessor)?.parameters[0]?.type;
}

export const isWithin = (node: ts.Node, scope: ts.Node): boolean => !!ts.findAncestor(node, (it) => it === scope);

/** Visits in source order, without recursion. Returning false skips the node's children. */
export function walk(root: ts.Node, visit: (node: ts.Node) => boolean | void): void {
  const pending = [root];
  const children: ts.Node[] = [];
  const collect = (child: ts.Node): void => void children.push(child);
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (visit(node) === false) continue;
    ts.forEachChild(node, collect);
    while (children.length) pending.push(children.pop()!);
  }
}

/** The smallest node that covers the range. */
export function nodeCovering(file: ts.SourceFile, start: number, end: number): ts.Node {
  const covering = (node?: ts.Node): ts.Node | undefined =>
    node && node.end >= end && node.pos <= start && node.getStart(file) <= start ? node : undefined;
  const coveringIn = (nodes: ts.NodeArray<ts.Node>): ts.Node | undefined =>
    covering(nodes[lastWhere(nodes.length, (index) => nodes[index].end <= start) + 1]);
  let node: ts.Node = file;
  for (let child; (child = ts.forEachChild(node, covering, coveringIn));) node = child;
  return node;
}

/** Source text on one line, short enough for a message. */
export function quote(node: ts.Node): string {
  const text = (textInTemplate(node) ?? node.getText()).slice(0, 200).replace(/\s+/g, ' ');
  return `\`${text.length > 48 ? `${text.slice(0, 47)}…` : text}\``;
}

/** `b`, for `a.b` and for `b`. */
export const lastNameOf = (reference: ts.Node): ts.Node =>
  ts.isPropertyAccessExpression(reference) ? reference.name : reference;

/** `a.b`, for its `b`. */
export const accessEndingIn = (name: ts.Node): ts.PropertyAccessExpression | undefined =>
  ts.isPropertyAccessExpression(name.parent) && name.parent.name === name ? name.parent : undefined;

/** What an error at a member's name is about: the member, or its owner. */
export function subjectAt(name: ts.Node, code: number): ts.Expression | undefined {
  const access = accessEndingIn(name);
  return OWNER_CODES.includes(code) ? access?.expression : access;
}

/** The symbol that a name stands for, through imports and shorthand properties. */
export function symbolAt(node: ts.Node, checker: ts.TypeChecker): ts.Symbol | undefined {
  const symbol = ts.isShorthandPropertyAssignment(node.parent)
    ? checker.getShorthandAssignmentValueSymbol(node.parent)
    : checker.getSymbolAtLocation(node);
  return symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}

export const parametersOf = (signature: ts.SignatureDeclaration): ts.ParameterDeclaration[] =>
  signature.parameters.filter((parameter) => nameOf(parameter) !== 'this');

export type Call = ts.CallExpression | ts.NewExpression;

export const isCall = (node: ts.Node): node is Call => ts.isCallExpression(node) || ts.isNewExpression(node);

/** Writing one type argument of several would end the inference of the others. */
export function takesOneTypeArgument(call: Call, checker: ts.TypeChecker): boolean {
  const callee = checker.getTypeAtLocation(call.expression);
  const signatures = ts.isNewExpression(call) ? callee.getConstructSignatures() : callee.getCallSignatures();
  const counts = signatures.flatMap(({ typeParameters }) => typeParameters?.length ?? []);
  return !ts.isOptionalChain(call) && counts.length > 0 && counts.every((count) => count === 1);
}

/** More names would make the type too long to write. */
const MAX_NAMES = 4;

/** A name in `let { a, b } = value`, where a type after the pattern can list them all. */
export function isListableName(node: ts.Node): node is ts.BindingElement {
  const pattern = node.parent;
  if (!ts.isBindingElement(node) || !ts.isObjectBindingPattern(pattern)) return false;
  const { parent: owner, elements } = pattern;
  const isPlain = (it: ts.BindingElement): boolean =>
    !it.dotDotDotToken && ts.isIdentifier(it.name) && !!textOf(it.propertyName ?? it.name);
  const isUntyped = ts.isVariableDeclaration(owner) && !owner.type && owner.initializer !== undefined;
  return (
    isUntyped && !(owner.parent.flags & ts.NodeFlags.Const) && elements.length <= MAX_NAMES && elements.every(isPlain)
  );
}

/** A name with a default in the object pattern of a parameter with no type. The default is all that gives it a type. */
export const isOptionOfParameter = (node: ts.Node): node is ts.BindingElement =>
  ts.isBindingElement(node) &&
  node.initializer !== undefined &&
  ts.isObjectBindingPattern(node.parent) &&
  ts.isParameter(node.parent.parent) &&
  !node.parent.parent.type;

/** `[]` or a null, from which the flag infers a type that holds nothing else. */
/** The `useState` of `useState()`, which stands for the `undefined` that the call is not given. */
export const isMissingSeed = (node: ts.Node): boolean =>
  ts.isCallExpression(node.parent) && node.parent.expression === node && node.parent.arguments.length === 0;

export const isPlaceholderValue = (node: ts.Node): boolean => isEmptyArray(node) || literalNull(node) !== 0;

/** A function that returns nothing but a null, until an heir overrides it or another takes its place. */
export function isStub(node: ts.Node): node is ts.SignatureDeclaration {
  const isPlain = ts.isFunctionLike(node) && !node.type && !(node as ts.FunctionLikeDeclaration).asteriskToken;
  const results = isPlain ? returnsOf(node) : [];
  return results.length > 0 && results.every((result) => result && literalNull(result));
}

/** A function's inferred result follows its body, and takes nothing from elsewhere. A stub's is what its successors give. */
export const isClosedResult = (node: ts.Node): boolean => ts.isFunctionLike(node) && !isStub(node);

/** A class's method or getter that is no generator. */
export const isPlainMember = (node: ts.Node): node is ts.MethodDeclaration | ts.GetAccessorDeclaration =>
  (ts.isMethodDeclaration(node) || ts.isGetAccessor(node)) && ts.isClassLike(node.parent) && !node.asteriskToken;

export function isReturnedByAsync(node: ts.Node): boolean {
  const { parent } = withParens(node);
  const isReturned = ts.isReturnStatement(parent) || (ts.isArrowFunction(parent) && parent.body === withParens(node));
  return isReturned && hasModifier(enclosingFunction(node) ?? node, ts.ModifierFlags.Async);
}

/** Whether a `?.` follows the node. */
export const isChainedOn = (node: ts.Node): boolean =>
  ts.isOptionalChain(node.parent) &&
  node.parent.expression === node &&
  'questionDotToken' in node.parent &&
  !!node.parent.questionDotToken;
