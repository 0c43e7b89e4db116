import type { Library } from './library';

/** These describe the field in the OpenAPI document. */
export const nestjsSwagger: Library = {
  packages: /^@nestjs\/swagger$/,
  rules: [
    { decorators: /^ApiPropertyOptional$/, says: 'optional' },
    { decorators: /^ApiProperty$/, option: ['required', false], says: 'optional' },
    { decorators: /^ApiProperty/, option: ['nullable', true], says: 'nullable' },
  ],
};
