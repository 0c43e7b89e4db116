import './support/preload';
import { spell } from '../engine/language/nulls';
import { extendUnion } from './support/brackets';
import { standalone } from './support/standalone';
import type { Transform } from './transform';

/** `T` becomes `T | null`, `T | undefined` or both, whichever arrives. */
export const widenType: Transform<'widen-type'> = {
  name: 'widen-type',

  carryOut(decision, context) {
    if (decision.kind !== 'widen') return undefined;
    const { code, reason, chain, type, nulls } = decision;
    return { code, reason, chain, site: context.siteOf(type), risk: 'low', members: spell(nulls) };
  },

  rewrite: (fix, file) => extendUnion(fix.site, fix.members, file),
};

export default standalone(widenType);
