import type { Library } from './library';

/** Mongoose leaves a path unset unless it is given a value or has a default. */
export const nestjsMongoose: Library = {
  packages: /^@nestjs\/mongoose$/,
  rules: [
    { decorators: /^Prop$/, option: ['default', null], says: 'nullable' },
    { decorators: /^Prop$/, option: ['required', false], says: 'optional' },
    { decorators: /^Prop$/, option: ['select', false], says: 'optional' },
  ],
};
