import type { ts } from 'ts-morph';
import type { Draft } from '../draft/draft';
import { CODE } from '../language/codes';
import { nullsNamedBy, UNDEFINED, valuesOf } from '../language/nulls';
import { quote, siteOf } from '../language/syntax';
import { arrayOf, libraryType } from '../language/type-text';
import type { FlowGraph } from '../trace/graph';
import type { Cast } from './typed-casts';

/** What `[value, validators, asyncValidators]` takes after its value. */
const VALIDATOR_TYPES = ['ValidatorFn', 'AsyncValidatorFn'];

/**
 * A validator that can give `undefined`, or a null among validators, raises no error in `group({ name: ['', checks] })`.
 * Angular takes it for one of the control's values, and the errors come where the form is read.
 */
export function validatorCasts(graph: FlowGraph, draft: Draft): Cast[] {
  return graph.found.controlConfigs.flatMap((config) =>
    config.elements.slice(1, 1 + VALIDATOR_TYPES.length).flatMap((original, index): Cast[] => {
      const site = siteOf(original);
      const value = draft.nodeFor(site);
      const given = value && draft.checker.getTypeAtLocation(value);
      if (!given || !isStray(given, draft.checker)) return [];
      const one = libraryType(VALIDATOR_TYPES[index], '@angular/forms', original, graph.checker);
      const type = draft.checker.isArrayLikeType(given) ? arrayOf(one) : one;
      const reason = `${quote(original)} no longer fits a validator's type, and would be taken for the control's value.`;
      return [{ transform: 'precise-cast', code: CODE.notAssignable, site, type, reason, risk: 'low', chain: [] }];
    }),
  );
}

function isStray(given: ts.Type, checker: ts.TypeChecker): boolean {
  const listed = checker.isArrayLikeType(given) ? given.getNumberIndexType() : undefined;
  const results = valuesOf(listed ?? given).flatMap((it) => it.getCallSignatures().map((call) => call.getReturnType()));
  return (!!listed && nullsNamedBy(listed) !== 0) || results.some((result) => nullsNamedBy(result) & UNDEFINED);
}
