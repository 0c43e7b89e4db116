// TS2339 TS2537 TS2538
interface Theme { font?: { size: number }; colours?: Record<string, string>; key?: 'font' }
export type Size = NonNullable<Theme['font']>['size'];
export type Colour = NonNullable<Theme['colours']>[string];
export type Keyed = Theme[NonNullable<Theme['key']>];
