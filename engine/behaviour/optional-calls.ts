import { ts } from 'ts-morph';
import { optionalCall } from '../../transforms/optional-call';
import { CODE } from '../language/codes';
import { membersOf } from '../language/nulls';
import { operatorOf, quote, siteOf, withAssertion, withoutParens } from '../language/syntax';
import type { Assertion } from './assertions';
import type { Change, Refusals } from './change';

/** `callback?.()` for each asserted callback whose result nobody reads. */
export function planOptionalCalls(assertions: Assertion[], checker: ts.TypeChecker, refusals: Refusals): Change[] {
  return assertions.flatMap(({ fix, node }): Change[] => {
    const callee = withAssertion(node);
    const call = callee.parent;
    if (!ts.isCallExpression(call) || call.expression !== callee || call.questionDotToken) return [];
    // A lookup that finds nothing, as in `handlers.get(name)()`, is a fault and not an option left out.
    const isNamed = ts.isIdentifier(withoutParens(node)) || ts.isPropertyAccessExpression(withoutParens(node));
    const site = siteOf(callee);
    if (
      !isNamed ||
      fix.code === CODE.usedBeforeAssigned ||
      !isForEffect(call, checker) ||
      refusals.codeOf('optional-call', site)
    )
      return [];
    const reason = `${quote(node)} is called for its effect alone. When it is missing, the call is now skipped where it used to throw.`;
    return [
      {
        adds: [{ ...fix, transform: optionalCall.name, site, reason, risk: 'medium', changesBehaviour: true }],
        removes: [fix],
        attempts: [{ form: 'optional-call', site }],
      },
    ];
  });
}

function isForEffect(node: ts.Expression, checker: ts.TypeChecker): boolean {
  const { parent } = node;
  if (ts.isExpressionStatement(parent) || ts.isVoidExpression(parent)) return true;
  if (ts.isArrowFunction(parent))
    return membersOf(checker.getTypeAtLocation(node)).every(({ flags }) => flags & ts.TypeFlags.VoidLike);
  if (ts.isParenthesizedExpression(parent) || ts.isAwaitExpression(parent)) return isForEffect(parent, checker);
  if (ts.isConditionalExpression(parent)) return parent.condition !== node && isForEffect(parent, checker);
  if (!ts.isBinaryExpression(parent)) return false;
  if (operatorOf(parent) === ts.SyntaxKind.CommaToken) return parent.left === node || isForEffect(parent, checker);
  return parent.right === node && LOGICAL.includes(parent.operatorToken.kind) && isForEffect(parent, checker);
}

const LOGICAL = [ts.SyntaxKind.AmpersandAmpersandToken, ts.SyntaxKind.BarBarToken, ts.SyntaxKind.QuestionQuestionToken];
