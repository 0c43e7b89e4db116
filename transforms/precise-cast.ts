import './support/preload';
import { ts } from 'ts-morph';
import { CAST_CODES } from '../engine/language/codes';
import { initializerOf, isStub, returnsOf } from '../engine/language/syntax';
import { asWritten, lacksCasts } from '../engine/language/templates';
import { isWrappable } from '../engine/language/wrappable';
import { anyCastsFor } from './support/any-casts';
import { around, castExpression } from './support/brackets';
import { castsFor } from './support/cast-types';
import { importTypes } from './support/imports';
import { intendedType } from './support/intended-type';
import { parameterTypeFor } from './support/pattern-casts';
import { standalone } from './support/standalone';
import { stoppingTypeFor } from './support/stopping-casts';
import type { Transform } from './transform';

/** `value as T`, where `!` cannot reach and there is no declaration to put a type on. */
export const preciseCast: Transform<'precise-cast'> = {
  name: 'precise-cast',
  codes: CAST_CODES,

  carryOut(decision, context) {
    const { code, reason, chain } = decision;
    if (decision.kind === 'stop') {
      const type = stoppingTypeFor(decision, context.checker);
      return type && { code, reason, chain, site: context.siteOf(decision.expression), risk: 'medium', type };
    }
    if (decision.kind !== 'annotate') return undefined;
    const { holder } = decision;
    const isResult = !decision.call && isStub(holder);
    const value = isResult ? returnsOf(holder)[0] : ts.isExpression(holder) ? holder : initializerOf(holder);
    const type = value && intendedType(decision, context.checker);
    return type && { code, reason, chain, site: context.siteOf(value), risk: 'low', type };
  },

  propose(problem, context) {
    const precise = castsFor(problem, context)
      .map((cast) => ({ ...cast, expression: asWritten(cast.expression) }))
      .filter(({ expression }) => isWrappable(expression, context.checker, context.options) && !lacksCasts(expression));
    const typed = precise.length > 0 ? undefined : parameterTypeFor(problem.node, context);
    if (typed) return [{ ...typed, code: problem.code, chain: [], isParameter: true }];
    return (precise.length > 0 ? precise : anyCastsFor(problem)).map(({ expression, ...cast }) => ({
      ...cast,
      code: problem.code,
      site: context.siteOf(expression),
      chain: context.chainTo(expression),
    }));
  },

  rewrite: ({ site, type, throughUnknown, isParameter }, file) => [
    ...(isParameter
      ? around(site, '', `: ${type.text}`)
      : castExpression(site, throughUnknown ? `unknown as ${type.text}` : type.text, file)),
    ...importTypes(type.imports, file),
  ],
};

export default standalone(preciseCast);
