// TS2339 {"strictFunctionTypes":true}
declare function format(work: (state?: { id: number }) => number): string;
export const text = `first
  second ${format(({ id }) => id)}
`;
