// TS2345
declare function translate(
  ...args: [key: string, options?: { count: number }] | [key: string, fallback: string, options?: { count: number }]
): string;

export const titles = (section: { key?: string; name?: string }) => [
  translate('title', section.name),
  translate(section.key, 'Title', { count: 1 }),
];
