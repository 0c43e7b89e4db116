import './support/preload';
import { ts } from 'ts-morph';
import { CODE } from '../engine/language/codes';
import { nullsIn } from '../engine/language/nulls';
import { quote } from '../engine/language/syntax';
import { around } from './support/brackets';
import { standalone } from './support/standalone';
import type { Transform } from './transform';

/** `Spec['axis']['label']` becomes `NonNullable<Spec['axis']>['label']`: what `!` is to a value, for a type. */
export const nonNullableType: Transform<'non-nullable-type'> = {
  name: 'non-nullable-type',
  codes: [CODE.noSuchProperty, CODE.constraintUnmet, CODE.cannotIndex, CODE.noIndexSignature, CODE.notAnIndexType],

  propose({ code, node }, context) {
    const { checker } = context;
    const at = ts.isLiteralTypeNode(node.parent) ? node.parent : node;
    const access = [at.parent, at].find(ts.isIndexedAccessTypeNode);
    const type = code === CODE.constraintUnmet || code === CODE.notAnIndexType ? at : access?.objectType;
    if (
      !type ||
      !ts.isTypeNode(type) ||
      !context.isEditable(type) ||
      !mayBeNull(checker.getTypeFromTypeNode(type), checker)
    )
      return [];
    const reason = `${quote(type)} includes null or undefined with the flag on, and is used for what it is otherwise.`;
    return [{ code, site: context.siteOf(type), reason, risk: 'low', chain: [] }];
  },

  rewrite: (fix) => around(fix.site, 'NonNullable<', '>', -1),
};

const mayBeNull = (type: ts.Type, checker: ts.TypeChecker): boolean =>
  nullsIn(type, checker) !== 0 || (type.isTypeParameter() && !type.getConstraint());

export default standalone(nonNullableType);
