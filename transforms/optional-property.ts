import './support/preload';
import type { ts } from 'ts-morph';
import { around } from './support/brackets';
import { standalone } from './support/standalone';
import type { Transform } from './transform';

/** `name: T` becomes `name?: T`, for a member that is deleted, or tested and never initialised. */
export const optionalProperty: Transform<'optional-property'> = {
  name: 'optional-property',

  carryOut(decision, context) {
    if (decision.kind !== 'omit') return undefined;
    const { code, reason, chain, member } = decision;
    return { code, reason, chain, site: context.siteOf((member as ts.PropertyDeclaration).name), risk: 'low' };
  },

  rewrite: (fix) => around(fix.site, '', '?'),
};

export default standalone(optionalProperty);
