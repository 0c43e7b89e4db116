// A cast around a whole callback spells out a library's signature. What does not fit is one of its ends.
import { ts } from 'ts-morph';
import { nullsNamedBy, valuesOf } from '../../engine/language/nulls';
import { hasModifier, isFunctionLiteral, quote, returnsOf } from '../../engine/language/syntax';
import { arrayOf, orNulls, typeText } from '../../engine/language/type-text';
import type { Culprit } from '../transform';
import { castOf, type Cast } from './cast';

type Callback = ts.ArrowFunction | ts.FunctionExpression;

export function callbackCastsFor({ expression, target, unexplained }: Culprit, checker: ts.TypeChecker): Cast[] {
  if (!unexplained || !target || !isFunctionLiteral(expression)) return [];
  const list = listCastFor(expression, checker);
  return list.length > 0 ? list : resultCastsFor(expression, target, checker);
}

/** For `list.find((row: Row) => …)`, where the list's elements passed for that type without the flag, as `unknown` can. */
function listCastFor({ parent, parameters: [first] }: Callback, checker: ts.TypeChecker): Cast[] {
  if (!first?.type || !ts.isCallExpression(parent) || !ts.isPropertyAccessExpression(parent.expression)) return [];
  const list = parent.expression.expression;
  const [own, taken] = [checker.getTypeAtLocation(list), checker.getTypeFromTypeNode(first.type)];
  const given = own.getNonNullableType();
  // A reducer's first parameter is its state.
  if (!checker.isArrayType(given) || parent.expression.name.text.startsWith('reduce')) return [];
  const element = !checker.isTypeAssignableTo(given.getNumberIndexType()!, taken) && typeText(taken, list, checker);
  const reason = `With the flag on, the elements of ${quote(list)} no longer fit the type that the callback takes.`;
  return element ? castOf(list, orNulls(arrayOf(element), nullsNamedBy(own)), 'medium', reason) : [];
}

function resultCastsFor(callback: Callback, target: ts.Type, checker: ts.TypeChecker): Cast[] {
  const [signature, other] = valuesOf(target).flatMap((type) => type.getCallSignatures());
  const isPlain = !callback.type && !callback.asteriskToken && !hasModifier(callback, ts.ModifierFlags.Async);
  if (!signature || other || !isPlain) return [];
  const wanted = signature.getReturnType();
  if (wanted.flags & ts.TypeFlags.Void) return [];
  return returnsOf(callback).flatMap((result) => {
    if (!result || checker.isTypeAssignableTo(checker.getTypeAtLocation(result), wanted)) return [];
    const reason = `With the flag on, the type of ${quote(result)} no longer fits what the callback has to give.`;
    return castOf(result, typeText(wanted, result, checker), 'medium', reason);
  });
}
