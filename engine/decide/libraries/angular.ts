import type { Library } from './library';

/** An optional provider that is not there is injected as null. A query that finds nothing leaves its field unset. */
export const angular: Library = {
  packages: /^@angular\/core$/,
  rules: [
    { decorators: /^Optional$/, says: 'nullable' },
    { decorators: /^ContentChild$/, says: 'optional' },
    { decorators: /^ViewChild$/, underCondition: true, says: 'optional' },
    { decorators: /^Input$/, option: ['required', true], says: 'assigned' },
  ],
};
