import './support/preload';
import { around } from './support/brackets';
import { standalone } from './support/standalone';
import type { Transform } from './transform';

/** `onClose()` becomes `onClose?.()`, in place of a `!`. It is opt-in, and planned in engine/behaviour. */
export const optionalCall: Transform<'optional-call'> = {
  name: 'optional-call',
  rewrite: (fix) => around(fix.site, '', '?.'),
};

export default standalone(optionalCall);
