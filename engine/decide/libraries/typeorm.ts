import type { Library } from './library';

/** A nullable column is read as null. A column that is not selected is not set at all. */
export const typeorm: Library = {
  packages: /^typeorm$/,
  rules: [
    { decorators: /(Column|ToOne)$/, option: ['nullable', true], says: 'nullable' },
    { decorators: /^Column$/, option: ['default', null], says: 'nullable' },
    { decorators: /^DeleteDateColumn$/, says: 'nullable' },
    { decorators: /^Column$/, option: ['select', false], says: 'optional' },
  ],
};
