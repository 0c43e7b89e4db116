import type { Library } from './library';

/** Every validator refuses a missing value, but for the negative ones and those that only pass on to others. */
export const classValidator: Library = {
  packages: /^(@nestjs\/)?class-validator$/,
  rules: [
    { decorators: /^(IsOptional|ValidateIf)$/, says: 'optional' },
    {
      decorators: /^(Is(?!Optional$|Empty$|NotIn$)|Array|Min|Max|Length$|Matches$|Contains$|Equals$)/,
      says: 'required',
    },
  ],
};
