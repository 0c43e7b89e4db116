// TS2339
declare function format(work: (state?: { id: number }) => number): string;
export const text = `first
  second ${format(({ id }) => id)}
`;
