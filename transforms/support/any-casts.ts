import { ts } from 'ts-morph';
import { accessEndingIn, isStore, operatorOf, quote } from '../../engine/language/syntax';
import { asWritten, hasRoomInSource, isInScript, isScaffolding } from '../../engine/language/templates';
import { plainType } from '../../engine/language/type-text';
import type { Problem } from '../transform';
import type { Cast } from './cast';

/** In a template, where a comment can silence little or nothing, `any` is what is left after `!`. */
export function anyCastsFor({ node, culprits }: Problem): Cast[] {
  if (isInScript(node)) return [];
  const suspects = culprits.length > 0 ? culprits.map(({ expression }) => expression) : valuesAt(node);
  return suspects.map(withoutScaffolding).flatMap((expression) => {
    if (isInScript(expression) || !hasRoomInSource(expression)) return [];
    const reason = `With the flag on, the type of ${quote(expression)} no longer fits, and \`!\` does not help.`;
    return { expression, type: plainType('any'), reason, risk: 'high' };
  });
}

/** The `a` of `a?.b` is generated as one branch of a condition. */
function withoutScaffolding(value: ts.Expression): ts.Expression {
  const inner = asWritten(value);
  return ts.isConditionalExpression(inner) && isScaffolding(inner) ? asWritten(inner.whenTrue) : inner;
}

/** The value that an error at a name, an operator or the target of a binding is about. */
function valuesAt(node: ts.Node): ts.Expression[] {
  const { parent } = node;
  const access = accessEndingIn(node);
  if (access) return [access.expression];
  if (ts.isPropertyAssignment(parent) && parent.name === node) return [parent.initializer];
  if (ts.isBinaryExpression(parent) && parent.left === node && isStore(operatorOf(parent))) return [parent.right];
  if (ts.isBinaryExpression(node)) return [node.left];
  return ts.isExpression(node) ? [node] : [];
}
