// TS2416
interface Source { read(): string }
export class Empty implements Source { read(): string | null { return null; } }
export class Fixed implements Source { read(): string { return 'x'; } }
export const isDone = (source: Source) => source.read() === null;
