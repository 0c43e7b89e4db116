// Makes the bundled checker narrow no more than an older compiler does, by changing what its binder has noted.
import { ts } from 'ts-morph';
import { bare, isAccess, isAssignmentOperator, walk } from '../language/syntax';
import { isAtLeast } from '../project/packages';

const treated = new WeakSet<ts.SourceFile>();

const UNTIL_THE_END = -Number.MAX_VALUE;
const AT_THE_START = 1;

/** It must run after binding and before checking. */
export function narrowAs(version: string, files: ts.SourceFile[]): void {
  if (isAtLeast(version, 5, 5)) return;
  const keepsNarrowing = isAtLeast(version, 5, 4);
  for (const file of files.filter((it) => !treated.has(it))) {
    treated.add(file);
    walk(file, (node) => {
      for (const parameter of testedParametersOf(node)) markAssigned(parameter, AT_THE_START);
      if (!keepsNarrowing) markAssigned(unsettledBy(node), UNTIL_THE_END);
      if (hasVariableKey(node)) forgetFlow(node);
      return !ts.isTypeNode(node);
    });
  }
}

function markAssigned(declaration: ts.Node | undefined, position: number): void {
  const symbol = (declaration as { symbol?: { lastAssignmentPos?: number } } | undefined)?.symbol;
  if (symbol) symbol.lastAssignmentPos = position;
}

/**
 * Since 5.5, `(item) => item !== null` is a type predicate, unless its parameter is assigned. A longer body is left out,
 * since an assigned parameter is not narrowed by a test that is kept in a constant.
 */
function testedParametersOf(node: ts.Node): readonly ts.Node[] {
  const { body, type, parameters } = node as ts.FunctionLikeDeclaration;
  if (!ts.isFunctionLike(node) || !body || type) return [];
  const [only, other] = ts.isBlock(body) ? body.statements : [];
  const returned = ts.isBlock(body) ? only && !other && ts.isReturnStatement(only) && only.expression : body;
  const isTest = (it: ts.Node): boolean =>
    ts.isPrefixUnaryExpression(it) || ts.isBinaryExpression(it) || ts.isCallExpression(it);
  return returned && isTest(bare(returned)) ? parameters : [];
}

/**
 * Before 5.4, a closure sees the declared type of every `let` and of every parameter that is assigned. Since then it
 * keeps their narrowing after the last assignment.
 */
function unsettledBy(node: ts.Node): ts.Node | undefined {
  const isVariable = ts.isVariableDeclaration(node) || ts.isBindingElement(node);
  if (isVariable && ts.getCombinedNodeFlags(node) & ts.NodeFlags.Let) return node;
  const target = ts.isBinaryExpression(node) && isAssignmentOperator(node.operatorToken.kind) && bare(node.left);
  if (!target || !ts.isIdentifier(target)) return undefined;
  const local = declarationOf(target);
  return local && ts.findAncestor(local, (it) => (ts.isFunctionLike(it) ? 'quit' : ts.isParameter(it))) && local;
}

/** Since 5.5, a test of `table[key]` narrows it. Before, the key had to be a constant with a literal type. */
function hasVariableKey(node: ts.Node): boolean {
  const key = ts.isElementAccessExpression(node) && node.argumentExpression;
  const declaration = key && ts.isIdentifier(key) && declarationOf(key);
  if (!declaration) return false;
  const holder = ts.isBindingElement(declaration) ? ts.walkUpBindingElementsAndPatterns(declaration) : declaration;
  if (!ts.isVariableDeclaration(holder)) return ts.isParameter(holder);
  // Only the checker could tell whether another constant has a literal type.
  return !(ts.getCombinedNodeFlags(holder) & ts.NodeFlags.Const) || !ts.isVariableStatement(holder.parent.parent);
}

/** With no place in the flow, the access and those on it have their declared types. */
function forgetFlow(access: ts.Node): void {
  if (isAccess(access)) (access as { flowNode?: unknown }).flowNode = undefined;
  const { parent } = access;
  const isLink = isAccess(parent) || ts.isNonNullExpression(parent) || ts.isParenthesizedExpression(parent);
  if (isLink && parent.expression === access) forgetFlow(parent);
}

function declarationOf(name: ts.Identifier): ts.Node | undefined {
  for (let owner = name.parent; owner; owner = owner.parent) {
    const local = (owner as { locals?: ts.SymbolTable }).locals?.get(name.escapedText)?.valueDeclaration;
    if (local) return local;
  }
  return undefined;
}
