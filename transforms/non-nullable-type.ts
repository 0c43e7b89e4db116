import './support/preload';
import { ts } from 'ts-morph';
import { around } from './support/brackets';
import { nullsIn } from '../engine/language/nulls';
import { standalone } from './support/standalone';
import { quote } from '../engine/language/syntax';
import type { Transform } from './transform';

/** `Spec['axis']['label']` becomes `NonNullable<Spec['axis']>['label']`: what `!` is to a value, for a type. */
export const nonNullableType: Transform = {
  name: 'non-nullable-type',
  codes: [2339, 2344, 2536, 2537, 2538],

  propose({ code, node }, context) {
    const { checker } = context;
    const at = ts.isLiteralTypeNode(node.parent) ? node.parent : node;
    const access = [at.parent, at].find(ts.isIndexedAccessTypeNode);
    const type = code === 2344 || code === 2538 ? at : access?.objectType;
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
