import './support/preload';
import { ts } from 'ts-morph';
import { CODE, UNKNOWN_OBJECT_CODES } from '../engine/language/codes';
import { accessEndingIn, literalNull, quote } from '../engine/language/syntax';
import { isWrappable } from '../engine/language/wrappable';
import type { Risk, Step } from './fix';
import { assertExpression } from './support/brackets';
import { standalone } from './support/standalone';
import { stoppingTypeFor } from './support/stopping-casts';
import type { Transform } from './transform';

/** `value` becomes `value!`, where the flow of a null is stopped. */
export const nonNullAssertion: Transform<'non-null-assertion'> = {
  name: 'non-null-assertion',
  codes: [CODE.usedBeforeAssigned, CODE.noSuchProperty, ...UNKNOWN_OBJECT_CODES],

  carryOut(decision, context) {
    if (decision.kind !== 'stop' || !isWrappable(decision.expression, context.checker, context.options))
      return undefined;
    const { code, reason, chain, expression } = decision;
    if (stoppingTypeFor(decision, context.checker)) return undefined;
    return { code, reason, chain, site: context.siteOf(expression), risk: riskOf(expression, chain) };
  },

  // For an `unknown` or a `T`, and for variables that cannot be declared definite: a hoisted `var`, or one in a loop's head.
  propose({ code, node: reported }, context) {
    const { checker } = context;
    const isUnset = code === CODE.usedBeforeAssigned;
    const node = code === CODE.noSuchProperty ? openOwnerOf(reported, checker) : reported;
    if (
      !node ||
      !(isUnset ? ts.isIdentifier(node) : ts.isExpression(node) && isWrappable(node, checker, context.options))
    )
      return [];
    const reason = isUnset
      ? `${quote(node)} is taken to be assigned by now, which the compiler cannot see.`
      : `${quote(node)} is \`${checker.typeToString(checker.getTypeAtLocation(node))}\`, which includes null, and is used with no test.`;
    return [{ code, reason, chain: [], site: context.siteOf(node), risk: 'medium' }];
  },

  rewrite: (fix, file) => assertExpression(fix.site, file),
};

/** What a member of `Object`, such as `toString`, is read from, if its type is a `T` or a `T[K]` with no constraint. */
function openOwnerOf(name: ts.Node, checker: ts.TypeChecker): ts.Expression | undefined {
  const owner = accessEndingIn(name)?.expression;
  const type = owner && checker.getTypeAtLocation(owner);
  const isOpen = type && type.flags & ts.TypeFlags.TypeVariable && !checker.getBaseConstraintOfType(type);
  return isOpen && name.getText() in Object.prototype ? owner : undefined;
}

const DIRECT_STEPS = 3;

/** An assertion is most doubtful where the code itself makes the null that it denies. */
function riskOf(expression: ts.Expression, [origin, ...rest]: Step[]): Risk {
  if (literalNull(expression)) return 'medium';
  // A null that a field holds at some other time is less likely here than one that is handed straight over.
  const isDirect = !ts.isPropertyAccessExpression(expression) && rest.length <= DIRECT_STEPS;
  if (origin?.kind === 'literal' && isDirect) return 'high';
  return origin?.kind === 'literal' || origin?.kind === 'unset' || rest.length > 1 || ts.isOptionalChain(expression)
    ? 'medium'
    : 'low';
}

export default standalone(nonNullAssertion);
