// TS2345
declare function createContext<T>(first: T): { provide(value: T): void };
const Names = createContext({ names: [] as string[] });

export function provide(names: string[]) {
  const value = { names };
  Names.provide(value);
}
