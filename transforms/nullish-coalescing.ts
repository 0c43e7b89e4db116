import './support/preload';
import type { Fix, Site } from './fix';
import { around } from './support/brackets';
import { standalone } from './support/standalone';
import type { Transform } from './transform';

/** Its site is the `||` itself, also within `||=`. */
export interface NullishFix extends Fix {
  /** The expressions that need brackets, since `??` does not mix with `||` or `&&`. */
  bracketed: Site[];
}

/** `||` becomes `??`, and `||=` becomes `??=`. It is opt-in, and planned in engine/behaviour. */
export const nullishCoalescing: Transform = {
  name: 'nullish-coalescing',
  codes: [],

  rewrite(fix) {
    const { site, bracketed } = fix as NullishFix;
    return [
      { start: site.start, end: site.end, where: 'instead', text: '??' },
      ...bracketed.flatMap((operand) => around(operand, '(', ')')),
    ];
  },
};

export default standalone(nullishCoalescing);
