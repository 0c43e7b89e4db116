import './support/preload';
import { extendUnion } from './support/brackets';
import { spell } from '../engine/language/nulls';
import { standalone } from './support/standalone';
import type { Transform } from './transform';

/** `T` becomes `T | null`, `T | undefined` or both, whichever arrives. */
export const widenType: Transform = {
  name: 'widen-type',
  codes: [2322, 2344, 2345, 2352, 2366, 2394, 2411, 2416, 2420, 2430, 2454, 2769, 2774],

  carryOut(decision, context) {
    if (decision.kind !== 'widen') return undefined;
    const { code, reason, chain, type, nulls } = decision;
    return { code, reason, chain, site: context.siteOf(type), risk: 'low', text: spell(nulls) };
  },

  rewrite: (fix, file) => extendUnion(fix.site, fix.text!, file),
};

export default standalone(widenType);
