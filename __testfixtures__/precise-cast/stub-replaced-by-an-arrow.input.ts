// TS2322
interface Row {
  id: number;
}
declare const row: Row;
declare function log(): void;

export const hooks = {
  first: () => null,
  load: async () => null,
  all: () => [],
  close: () => null,
};
hooks.first = () => row;
hooks.load = async () => row;
hooks.all = () => [row];
hooks.close = () => log();
hooks.close();
