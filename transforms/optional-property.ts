import './support/preload';
import { ts } from 'ts-morph';
import { CODE } from '../engine/language/codes';
import { quote, symbolAt } from '../engine/language/syntax';
import { around } from './support/brackets';
import { standalone } from './support/standalone';
import type { Transform } from './transform';

/** `name: T` becomes `name?: T`, for a member that is deleted, or tested and never initialised. */
export const optionalProperty: Transform<'optional-property'> = {
  name: 'optional-property',
  codes: [CODE.uncalledFunction],

  // A method has no type of its own to widen.
  propose({ code, node }, context) {
    const [method, overload] = symbolAt(node, context.checker)?.declarations ?? [];
    if (!method || overload || !ts.isMethodSignature(method) || !context.isEditable(method)) return [];
    const reason = `${quote(method.name)} is tested, so it can be missing.`;
    return [{ code, reason, chain: [], site: context.siteOf(method.name), risk: 'low' }];
  },

  carryOut(decision, context) {
    if (decision.kind !== 'omit') return undefined;
    const { code, reason, chain, member } = decision;
    return { code, reason, chain, site: context.siteOf((member as ts.PropertyDeclaration).name), risk: 'low' };
  },

  rewrite: (fix) => around(fix.site, '', '?'),
};

export default standalone(optionalProperty);
