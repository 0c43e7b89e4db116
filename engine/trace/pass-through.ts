import { ts } from 'ts-morph';
import { BOTH, nullsAcceptedBy, UNDEFINED, valuesOf, type Nulls } from '../language/nulls';
import { bare, isInherited, literalNull, nameOf, operatorOf, overloadsOf, returnsOf, textOf } from '../language/syntax';
import type { Links } from './links';
import { canFallOff, comparisonOf } from './narrowing';
import type { Places } from './places';
import { ownerOf, type Slots } from './slots';
import { needsValue, testOf, type Test } from './usage';
import type { Slot } from './vertices';

/** A function that begins by handing back a missing argument, and gives no other null. */
export interface PassThrough {
  fn: ts.FunctionDeclaration | ts.MethodDeclaration;
  parameter: Slot;
  test: Test;
  /** The null that it writes in the argument's place, if it does not return the argument itself. */
  returnsLiteral: Nulls;
}

/** With fewer callers that rely on a value, an assertion is the smaller edit. */
const MIN_TRUSTING_CALLS = 2;

export function findPassThrough(result: Slot, places: Places, slots: Slots, links: Links): PassThrough | undefined {
  const { checker } = places;
  const fn = ownerOf(result);
  if (result.inferred || !(ts.isFunctionDeclaration(fn) || ts.isMethodDeclaration(fn))) return undefined;
  const first = fn.body?.statements[0];
  if (!first || !ts.isIfStatement(first) || !canBeOverloaded(fn, checker) || links.heirs.has(fn)) return undefined;
  const [exit, more] = ts.isBlock(first.thenStatement) ? first.thenStatement.statements : [first.thenStatement];
  const subject = missingIn(first.expression);
  const declaration = subject && fn.parameters.find((it) => nameOf(it) === subject.text && !it.initializer);
  const parameter = declaration && slots.at(places.ofDeclaration(declaration)[0]);
  const test = subject && testOf(subject, checker);
  if (!parameter || !test || !exit || more || !ts.isReturnStatement(exit)) return undefined;

  const returnsLiteral = exit.expression ? literalNull(exit.expression) : UNDEFINED;
  // `if (!text) return null` gives a null for an empty text too.
  const isAlwaysTruthy = valuesOf(checker.getTypeAtLocation(declaration)).every(
    ({ flags }) => flags & ts.TypeFlags.Object,
  );
  if (returnsLiteral ? !test.explicit && !isAlwaysTruthy : textOf(exit.expression!) !== subject.text) return undefined;
  const isValue = (it?: ts.Expression): boolean => it !== undefined && !nullsAcceptedBy(checker.getTypeAtLocation(it));
  if (canFallOff(fn) || !returnsOf(fn).slice(1).every(isValue)) return undefined;
  if (result.declared || result.widenable !== BOTH || parameter.opaque) return undefined;
  const trusting = result.reads.filter((call) => !testOf(call, checker));
  const isWorthIt = trusting.length >= MIN_TRUSTING_CALLS && trusting.some((call) => needsValue(call, checker));
  return isWorthIt ? { fn, parameter, test, returnsLiteral } : undefined;
}

function canBeOverloaded(fn: PassThrough['fn'], checker: ts.TypeChecker): boolean {
  const isPlain = (it: ts.ParameterDeclaration): boolean =>
    !!it.type && ts.isIdentifier(it.name) && !it.dotDotDotToken && !it.modifiers;
  if (!fn.name || ts.isObjectLiteralExpression(fn.parent) || fn.modifiers?.some(ts.isDecorator)) return false;
  return fn.parameters.every(isPlain) && overloadsOf(fn, checker).length === 1 && !isInherited(fn, checker);
}

/** The name in `!name`, `name == null` and the like. */
function missingIn(condition: ts.Expression): ts.Identifier | undefined {
  const node = bare(condition);
  if (ts.isPrefixUnaryExpression(node))
    return node.operator === ts.SyntaxKind.ExclamationToken && ts.isIdentifier(node.operand) ? node.operand : undefined;
  if (!ts.isBinaryExpression(node)) return undefined;
  if (operatorOf(node) === ts.SyntaxKind.BarBarToken) {
    const [left, right] = [missingIn(node.left), missingIn(node.right)];
    return left?.text === right?.text ? left : undefined;
  }
  return comparisonOf(node)?.equals && literalNull(node.right) && ts.isIdentifier(node.left) ? node.left : undefined;
}
