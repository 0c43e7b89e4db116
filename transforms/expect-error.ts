import './support/preload';
import { commentAbove } from './support/directives';
import { standalone } from './support/standalone';
import type { Transform } from './transform';

/** The last resort, for any error: a comment that silences one line. */
export const expectError: Transform<'expect-error'> = {
  name: 'expect-error',
  rewrite: ({ site, code, directive }, file) => commentAbove(site.start, `${directive} strictify: TS${code}`, file),
};

export default standalone(expectError);
