// Whether a null can really take a hop. In doubt the answer is no: a short list of bugs is worth more than a long one.
import { ts } from 'ts-morph';
import { membersOf } from '../../language/nulls';
import { outermost, parametersOf, type Call } from '../../language/syntax';
import { isNullable, type MigratedCode } from './migrated-code';
import {
  alwaysLeadsTo,
  isCondition,
  isExit,
  isNullLiteral,
  isTested,
  lastNameOf,
  pathOf,
  scopeOf,
  subjectOf,
  throwsOnNull,
} from './null-handling';

/** The reads of a name that can see the null that it starts with, up to the first that would throw. */
export function certainReads(
  code: MigratedCode,
  declaration: ts.VariableDeclaration | ts.ParameterDeclaration,
): ts.Node[] {
  const name = lastNameOf(declaration.name);
  if (!name) return [];
  const reads: ts.Node[] = [];
  // Another argument often says whether a parameter is there, so any condition may be its test.
  let mustBeUnconditional = ts.isParameter(declaration);
  let isInDoubt = false;
  const isVariable = !ts.isParameter(declaration) && !(declaration.parent.flags & ts.NodeFlags.Const);
  for (const node of code.nodesAfter(declaration)) {
    if (
      mustBeUnconditional &&
      isExit(node) &&
      !ts.isBreakOrContinueStatement(node) &&
      !alwaysLeadsTo(declaration, node)
    )
      break;
    if (ts.isFunctionLike(node) && node.getText().includes(name)) break;
    if (!ts.isIdentifier(node) || node.text !== name || code.declarationOf(node) !== declaration) continue;
    const isUnconditional = alwaysLeadsTo(declaration, node);
    if (isVariable && !isUnconditional && mayRuleOutNull(node)) mustBeUnconditional = isInDoubt = true;
    if (isInDoubt && !isUnconditional) continue;
    if (mayRuleOutNull(node)) break;
    // Past a branch that assigns or tests it, only the compiler knows whether some path still has the null.
    if (isInDoubt && !isNullable(code.checker.getTypeAtLocation(node))) break;
    if (isUnconditional || !mustBeUnconditional) reads.push(node);
    if (throwsOnNull(node)) break;
  }
  return reads;
}

function mayRuleOutNull(read: ts.Node): boolean {
  if (throwsOnNull(read)) return false;
  const { parent } = outermost(read);
  const isInspected = ts.isTypeOfExpression(parent) || ts.isBinaryExpression(parent) || isInCondition(parent);
  return isTested(read) || isInspected || isGivenToAssertion(parent) || ts.isArrayLiteralExpression(parent);
}

const isGivenToAssertion = (node: ts.Node): boolean =>
  ts.isCallExpression(node) && /assert|ensure|check|invariant|expect|valid/i.test(node.expression.getText());

const isInCondition = (node: ts.Node): boolean =>
  !!ts.findAncestor(node, (outer) => (ts.isExpression(outer) ? isCondition(outer) : 'quit'));

/**
 * `if (has(key)) get(key).run()`: an earlier condition looked at the same function or the same argument. For a private
 * method, the condition may be in a caller.
 */
export function isPrechecked(code: MigratedCode, call: Call, otherCalls: Call[]): boolean {
  const method = scopeOf(call);
  const isSameCheck = (other: Call): boolean =>
    scopeOf(other).parent === method.parent &&
    isCondition(other) &&
    code.originalText(other) === code.originalText(call);
  const isPrivate = ts.isMethodDeclaration(method) && ts.getCombinedModifierFlags(method) & ts.ModifierFlags.Private;
  if (isPrivate && otherCalls.some(isSameCheck)) return true;
  const subjects = new Set([call.expression, ...(call.arguments ?? [])].flatMap((value) => pathOf(value) ?? []));
  return code.nodesBefore(call).some((node) => subjects.has(pathOf(node) ?? '') && isInCondition(node));
}

/** Whether the call can make its function return here. `if (!text) return null` needs a `text` that can be missing. */
export function takesExit(code: MigratedCode, call: Call, exit: ts.Node): boolean {
  const fn = scopeOf(exit) as ts.SignatureDeclaration;
  for (let node = exit; node.parent !== fn; node = node.parent) {
    const { parent } = node;
    const condition = ts.isIfStatement(parent)
      ? parent.expression
      : ts.isConditionalExpression(parent) && parent.condition;
    if (!condition) continue;
    const { subject, isPresent } = subjectOf(condition);
    const index = parametersOf(fn).findIndex(
      ({ name }) => ts.isIdentifier(subject) && lastNameOf(name) === subject.text,
    );
    if (index < 0) continue;
    const isFirstBranch =
      node === (ts.isIfStatement(parent) ? parent.thenStatement : (parent as ts.ConditionalExpression).whenTrue);
    if (!canBe(code, call.arguments?.at(index), isPresent === isFirstBranch)) return false;
  }
  return true;
}

function canBe(code: MigratedCode, argument: ts.Expression | undefined, truthy: boolean): boolean {
  if (!argument || isNullLiteral(argument)) return !truthy;
  const type = code.checker.getTypeAtLocation(argument);
  const isFalse = (member: ts.Type): boolean =>
    (member.flags & ts.TypeFlags.BooleanLiteral) !== 0 && code.checker.typeToString(member) === 'false';
  return truthy
    ? !membersOf(type).every(isFalse)
    : (isNullable(type) && !code.wasWidened(argument)) || membersOf(type).some(isFalse);
}
