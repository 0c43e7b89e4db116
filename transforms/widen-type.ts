import './support/preload';
import { ts } from 'ts-morph';
import { spell } from '../engine/language/nulls';
import { extendUnion } from './support/brackets';
import { intendedType } from './support/intended-type';
import { standalone } from './support/standalone';
import type { Annotation, Context, Transform } from './transform';

/** `T` becomes `T | null`, `T | undefined` or both, whichever arrives. */
export const widenType: Transform<'widen-type'> = {
  name: 'widen-type',

  carryOut(decision, context) {
    if (decision.kind !== 'widen' && decision.kind !== 'annotate') return undefined;
    const { code, reason, chain, nulls } = decision;
    const type = decision.kind === 'widen' ? decision.type : castToWiden(decision, context);
    return type && { code, reason, chain, site: context.siteOf(type), risk: 'low', members: spell(nulls) };
  },

  rewrite: (fix, file) => extendUnion(fix.site, fix.members, file),
};

/** A member that is written `user: {} as User` has its type there, and needs no second cast. */
function castToWiden(decision: Annotation, { checker }: Context): ts.TypeNode | undefined {
  const { holder, nulls } = decision;
  if (!ts.isPropertyAssignment(holder) || !ts.isAsExpression(holder.initializer)) return undefined;
  const { type } = holder.initializer;
  return intendedType(decision, checker).text === `${type.getText()} | ${spell(nulls)}` ? type : undefined;
}

export default standalone(widenType);
