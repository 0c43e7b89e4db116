import { ts } from 'ts-morph';
import { BOTH, isAny, nullsNamedBy, valuesOf, type Nulls } from '../language/nulls';
import {
  bare,
  branchesOf,
  isFallback,
  isStore,
  literalNull,
  nameOf,
  operatorOf,
  walk,
  withParens,
} from '../language/syntax';
import { comparisonOf, isSameReference, predicateOf } from './narrowing';
import { isThrowing } from './throwers';

const { SyntaxKind } = ts;

/** A check that the code makes on a value. */
export interface Test {
  node: ts.Node;
  nulls: Nulls;
  /** It names null or undefined, or uses `?.` or `??`: it is not merely about being falsy. */
  explicit: boolean;
  /** All that it does about a null is to throw. */
  throws: boolean;
}

const ARITHMETIC = new Set('- * / % ** << >> >>> & | ^ < > <= >= -= *= /= %= **= <<= >>= >>>= &= |= ^='.split(' '));

/** Whether the compiler demands a value here: a member is read, it is called, iterated or computed with. */
export function needsValue(node: ts.Node, checker: ts.TypeChecker): boolean {
  const { parent } = node;
  if (ts.isPropertyAccessExpression(parent) || ts.isCallExpression(parent)) {
    return parent.expression === node && !parent.questionDotToken;
  }
  if (ts.isElementAccessExpression(parent)) {
    return parent.expression === node ? !parent.questionDotToken : !isAny(checker.getTypeAtLocation(parent.expression));
  }
  if (ts.isNewExpression(parent) || ts.isForOfStatement(parent)) return parent.expression === node;
  if (ts.isPrefixUnaryExpression(parent)) return parent.operator !== SyntaxKind.ExclamationToken;
  if (ts.isVariableDeclaration(parent)) return !ts.isIdentifier(parent.name) && !parent.type;
  if (!ts.isBinaryExpression(parent)) {
    return ts.isPostfixUnaryExpression(parent) || ts.isSpreadElement(parent) || ts.isComputedPropertyName(parent);
  }
  const operator = ts.tokenToString(parent.operatorToken.kind)!;
  if (operator === 'instanceof') return parent.right === node;
  if (operator !== '+' && operator !== '+=') return operator === 'in' || ARITHMETIC.has(operator);
  // Concatenation takes anything, provided that one side is certainly a string.
  const other = checker.getTypeAtLocation(parent.left === node ? parent.right : parent.left);
  return !(other.flags & ts.TypeFlags.StringLike);
}

export function testOf(node: ts.Node, checker: ts.TypeChecker): Test | undefined {
  const { parent } = node;
  const test = (at: ts.Node, nulls: Nulls, explicit: boolean): Test => ({
    node: at,
    nulls,
    explicit,
    throws: throwsOn(at, checker),
  });
  if (
    ts.isOptionalChain(parent) &&
    !ts.isNonNullChain(parent) &&
    parent.questionDotToken &&
    parent.expression === node
  ) {
    return test(parent, BOTH, true);
  }
  const compared = ts.isTypeOfExpression(parent) ? withParens(parent).parent : parent;
  const comparison = ts.isBinaryExpression(compared) && comparisonOf(compared);
  if (comparison) {
    const matches = comparison.sides.find(({ subject }) => subject === bare(node as ts.Expression))?.matches;
    const isTypeCheck = ts.isTypeOfExpression(parent);
    if (matches && !(isTypeCheck && compared.getText().includes('object'))) return test(compared, matches, true);
    return isTypeCheck && hasOneType(node, checker) ? test(compared, BOTH, false) : undefined;
  }
  if (ts.isCallExpression(parent) && parent.expression !== node) {
    const predicate = predicateOf(parent, checker);
    if (!predicate) return isTestedByHelper(node, parent, checker) ? test(parent, BOTH, false) : undefined;
    if (!predicate.type || parent.arguments[predicate.parameterIndex ?? -1] !== node) return undefined;
    const matches = nullsNamedBy(predicate.type);
    return matches || hasOneType(node, checker) ? test(parent, matches || BOTH, matches !== 0) : undefined;
  }
  if (ts.isSwitchStatement(parent)) {
    const nulls = parent.caseBlock.clauses.reduce(
      (all, it) => all | (ts.isCaseClause(it) ? literalNull(it.expression) : 0),
      0,
    );
    return nulls ? test(node, nulls, true) : undefined;
  }
  if (ts.isBinaryExpression(parent) && parent.left === node) {
    const operator = parent.operatorToken.kind;
    if (operator === SyntaxKind.InstanceOfKeyword)
      return isAlwaysInstance(parent, checker) ? test(parent, BOTH, false) : undefined;
    const coalesces =
      operator === SyntaxKind.QuestionQuestionToken || operator === SyntaxKind.QuestionQuestionEqualsToken;
    const branches = isFallback(operator) || operator === SyntaxKind.AmpersandAmpersandToken;
    return branches || (isStore(operator) && operator !== SyntaxKind.EqualsToken)
      ? test(node, BOTH, coalesces)
      : undefined;
  }
  return isCondition(node) ? test(node, BOTH, false) : undefined;
}

/** Asking a value for the class that it has anyway is a check for null. */
function isAlwaysInstance({ left, right }: ts.BinaryExpression, checker: ts.TypeChecker): boolean {
  const prototype = checker.getTypeAtLocation(right).getProperty('prototype');
  const type = checker.getTypeAtLocation(left).getNonNullableType();
  return !!prototype && !isAny(type) && checker.getTypeOfSymbol(prototype).symbol === type.symbol;
}

const ABOUT_PRESENCE =
  /^(Boolean|exists|(is|has)?(Not|Non)?(Empty|Nil|Null\w*|Undef\w*|Def(ined)?|Blank|Present|None|Absent|Missing))$/i;

/** A helper such as `isEmpty(x)` takes anything, so no null flows into its own test. Without a body, its name tells. */
function isTestedByHelper(node: ts.Node, call: ts.CallExpression, checker: ts.TypeChecker): boolean {
  if (call.arguments.length !== 1) return false;
  if (ABOUT_PRESENCE.test(call.expression.getText().split('.').at(-1)!)) return true;
  if (!isCondition(withParens(call)) && branchesOf(withParens(call).parent).length < 2) return false;
  const helper = checker.getResolvedSignature(call)?.declaration as ts.FunctionLikeDeclaration | undefined;
  const [parameter] = helper?.parameters ?? [];
  if (!helper?.body || !parameter || !isAny(checker.getTypeAtLocation(parameter))) return false;
  let isTested = false;
  walk(helper.body, (it) => {
    const isRead =
      it !== node && ts.isIdentifier(it) && it.text === nameOf(parameter) && !ts.isCallExpression(it.parent);
    isTested ||= isRead && testOf(it, checker)?.throws === false && !ts.isTypeOfExpression(it.parent);
  });
  return isTested;
}

/** A type check on a value that can have only one type is a check for null. */
function hasOneType(node: ts.Node, checker: ts.TypeChecker): boolean {
  const type = checker.getNonNullableType(checker.getTypeAtLocation(node));
  return (type.flags & ts.TypeFlags.Boolean) !== 0 || valuesOf(type).length === 1;
}

function isCondition(node: ts.Node): boolean {
  const { parent } = node;
  if (ts.isPrefixUnaryExpression(parent)) return parent.operator === SyntaxKind.ExclamationToken;
  if (ts.isConditionalExpression(parent) || ts.isForStatement(parent)) return parent.condition === node;
  return ts.isIfStatement(parent) || ts.isWhileStatement(parent) || ts.isDoStatement(parent);
}

/** Whether the test is part of an `if` that throws when the value is missing. */
function throwsOn(test: ts.Node, checker: ts.TypeChecker): boolean {
  let missingWhen = ts.isBinaryExpression(test) ? isTrueForNull(test) : false;
  let node = test;
  for (; ts.isExpression(node.parent); node = node.parent) {
    if (ts.isPrefixUnaryExpression(node.parent)) missingWhen = !missingWhen;
    else if (operatorOf(node.parent) === (missingWhen ? SyntaxKind.AmpersandAmpersandToken : SyntaxKind.BarBarToken))
      return false;
    else if (!ts.isBinaryExpression(node.parent) && !ts.isParenthesizedExpression(node.parent)) return false;
  }
  if (!ts.isIfStatement(node.parent)) return false;
  const { thenStatement, elseStatement, parent: block } = node.parent;
  // After `if (x) { return … }`, the next statement is the branch for a missing value.
  const next = ts.isBlock(block) ? block.statements[block.statements.indexOf(node.parent) + 1] : undefined;
  const branch = missingWhen ? thenStatement : (elseStatement ?? next);
  const last = branch && ts.isBlock(branch) ? branch.statements.at(-1) : branch;
  return last !== undefined && isThrowing(last, checker);
}

function isTrueForNull(node: ts.BinaryExpression): boolean {
  const comparison = comparisonOf(node);
  return comparison !== undefined && comparison.equals === comparison.sides.some(({ matches }) => matches !== 0);
}

/** Whether `earlier`, a use of the same reference, runs on every path to `later`. */
export function alwaysPrecedes(earlier: ts.Node, later: ts.Node): boolean {
  if (earlier.end > later.pos || !isSameReference(earlier, later)) return false;
  let node = earlier;
  for (; !ts.isStatement(node); node = node.parent) {
    const { parent } = node;
    const operator = operatorOf(parent);
    const shortCircuits = isFallback(operator) || operator === SyntaxKind.AmpersandAmpersandToken;
    if (!parent || ts.isFunctionLike(parent) || (shortCircuits && (parent as ts.BinaryExpression).right === node))
      return false;
    if (ts.isConditionalExpression(parent) && parent.condition !== node) return false;
  }
  return (
    node.parent.end >= later.end && !ts.isIfStatement(node.parent) && node.getSourceFile() === later.getSourceFile()
  );
}
