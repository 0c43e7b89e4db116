// TS2488 TS2339 {"target":"es2020"}
declare function onOpen(listener: (opened: [name: string, size: number] | null) => void): void;
interface Row {
  owner?: { name: string };
}

onOpen(([name, size]: [name: string, size: number]) => name + size);
export const nameOf = (row: Promise<Row>) => row.then(({ owner: { name } }: Row & { owner: object }) => name);
