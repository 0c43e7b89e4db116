// TS2322
interface Row {
  id: number;
}
declare const row: Row;
declare function log(): void;

export const hooks = {
  first: () => null as Row | null,
  load: async () => null as Row | null,
  all: () => [] as Row[],
  close: () => null as unknown,
};
hooks.first = () => row;
hooks.load = async () => row;
hooks.all = () => [row];
hooks.close = () => log();
hooks.close();
