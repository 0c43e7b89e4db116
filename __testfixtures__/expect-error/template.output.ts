// TS2339 {"strictFunctionTypes":true}
declare function format(work: (state?: { id: number }) => number): string;
export const text = `first
  second ${// @ts-expect-error strictify: TS2339
  format(({ id }) => id)}
`;
