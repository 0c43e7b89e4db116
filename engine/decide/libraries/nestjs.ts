import type { Library } from './library';

/** An optional provider that is not registered is injected as `undefined`. */
export const nestjs: Library = {
  packages: /^@nestjs\/common$/,
  rules: [{ decorators: /^Optional$/, says: 'optional' }],
};
