import type { Library } from './library';

export const sequelizeTypescript: Library = {
  packages: /^sequelize-typescript$/,
  rules: [
    { decorators: /^Column$/, option: ['allowNull', true], says: 'nullable' },
    { decorators: /^Column$/, option: ['defaultValue', null], says: 'nullable' },
    { decorators: /^AllowNull$/, isSwitch: true, says: 'nullable' },
    { decorators: /^DeletedAt$/, says: 'nullable' },
  ],
};
