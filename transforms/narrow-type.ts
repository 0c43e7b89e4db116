import './support/preload';
import { around } from './support/brackets';
import { standalone } from './support/standalone';
import type { Transform } from './transform';

/** `T` becomes `Required<T>`, or `T & Required<Pick<T, 'key'>>`, for a declaration that always has those members. */
export const narrowType: Transform<'narrow-type'> = {
  name: 'narrow-type',

  rewrite({ site, keys }, file) {
    // Inside any `| null` that the same type gets.
    if (!keys) return around(site, 'Required<', '>', -1);
    return around(site, '', ` & Required<Pick<${file.text.slice(site.start, site.end)}, ${keys.join(' | ')}>>`, -1);
  },
};

export default standalone(narrowType);
