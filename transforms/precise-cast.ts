import './support/preload';
import { ts } from 'ts-morph';
import { castExpression } from './support/brackets';
import { castsFor } from './support/cast-types';
import { ALWAYS_TRUE_CODES } from '../engine/language/codes';
import { importTypes } from './support/imports';
import { intendedType } from './support/intended-type';
import { standalone } from './support/standalone';
import { initializerOf } from '../engine/language/syntax';
import { isWrappable } from '../engine/language/wrappable';
import type { Transform } from './transform';

/** `value as T`, where `!` cannot reach and there is no declaration to put a type on. */
export const preciseCast: Transform = {
  name: 'precise-cast',
  codes: [
    ...ALWAYS_TRUE_CODES,
    2322,
    2339,
    2345,
    2349,
    2352,
    2362,
    2363,
    2365,
    2367,
    2488,
    2538,
    2769,
    2783,
    2790,
    7053,
  ],

  carryOut(decision, context) {
    if (decision.kind !== 'annotate') return undefined;
    const { code, reason, chain, holder } = decision;
    const value = ts.isExpression(holder) ? holder : initializerOf(holder);
    return (
      value && {
        code,
        reason,
        chain,
        site: context.siteOf(value),
        risk: 'low',
        ...intendedType(decision, context.checker),
      }
    );
  },

  propose(problem, context) {
    const casts = castsFor(problem, context.checker).filter(({ expression }) =>
      isWrappable(expression, context.checker, context.options),
    );
    return casts.map(({ expression, type, reason, risk }) => ({
      code: problem.code,
      site: context.siteOf(expression),
      reason,
      risk,
      chain: context.chainTo(expression),
      ...type,
    }));
  },

  rewrite: (fix, file) => [...castExpression(fix.site, fix.text!, file), ...importTypes(fix.imports, file)],
};

export default standalone(preciseCast);
