import type { Library } from './library';

/** For a project's own decorators and for libraries with no file here: words that mean the same everywhere. */
export const conventions: Library = {
  packages: /(?:)/,
  rules: [
    { decorators: /^(Is)?Optional$|PropertyOptional$/, says: 'optional' },
    { decorators: /(?:)/, option: ['nullable', true], says: 'nullable' },
    // GraphQL's word for a list that can be null, and so can its items.
    { decorators: /(?:)/, option: ['nullable', 'itemsAndList'], says: 'nullable' },
    { decorators: /(?:)/, option: ['allowNull', true], says: 'nullable' },
  ],
};
