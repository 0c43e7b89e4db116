// TS2339 TS2537 TS2538
interface Theme { font?: { size: number }; colours?: Record<string, string>; key?: 'font' }
export type Size = Theme['font']['size'];
export type Colour = Theme['colours'][string];
export type Keyed = Theme[Theme['key']];
