// A call that has failed infers nothing from a callback, so what that returns is held against the wrong type.
import { ts } from 'ts-morph';
import type { Culprit } from '../../transforms/transform';
import { nullsIn } from '../language/nulls';
import { isFunctionLiteral, leavesOf, returnsOf } from '../language/syntax';
import { partsOf } from './misfits';

function literalsReturnedBy(callback: ts.Expression): ts.ObjectLiteralExpression[] {
  const results = isFunctionLiteral(callback) ? returnsOf(callback) : [];
  return results.flatMap((result) => (result ? leavesOf(result) : [])).filter(ts.isObjectLiteralExpression);
}

/** `setState((old) => ({ user: null }))` fits a `Pick` of no members. What `user` is expected to be is still known. */
export const blameReturnedMembers = (callback: ts.Expression, checker: ts.TypeChecker): Culprit[] =>
  literalsReturnedBy(callback).flatMap((literal) => {
    const expected = checker.getContextualType(literal);
    return expected ? partsOf(literal, expected, checker).filter(({ unexplained }) => !unexplained) : [];
  });

/** `setData((old) => ({ ...old, name }))` fits nothing that is left generic. An `old` that may be null is the likely cause. */
export const blameReturnedSpreads = (callback: ts.Expression, checker: ts.TypeChecker): Culprit[] =>
  literalsReturnedBy(callback).flatMap(({ properties: [first] }) => {
    if (!first || !ts.isSpreadAssignment(first) || !ts.isIdentifier(first.expression)) return [];
    const nulls = nullsIn(checker.getTypeAtLocation(first.expression), checker);
    return nulls ? { expression: first.expression, nulls, gaps: [] } : [];
  });
