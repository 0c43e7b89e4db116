import type { Report } from '../../engine/report';

/** JSON that is also safe to print: `JSON.stringify` leaves the controls above U+007E as they are. */
export const printableJson = (value: unknown, indent?: number): string =>
  JSON.stringify(value, undefined, indent).replace(
    /[\u007f-\u009f\u2028\u2029]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );

export const renderJson = (report: Report): string => `${printableJson(report, 2)}\n`;
