import './support/preload';
import { around } from './support/brackets';
import { standalone } from './support/standalone';
import type { Transform } from './transform';

/** `||` becomes `??`, and `||=` becomes `??=`. It is opt-in, and planned in engine/behaviour. */
export const nullishCoalescing: Transform<'nullish-coalescing'> = {
  name: 'nullish-coalescing',

  rewrite({ site, bracketed }) {
    return [
      { start: site.start, end: site.end, where: 'instead', text: '??' },
      ...bracketed.flatMap((operand) => around(operand, '(', ')')),
    ];
  },
};

export default standalone(nullishCoalescing);
