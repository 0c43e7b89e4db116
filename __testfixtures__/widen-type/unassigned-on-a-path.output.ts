// TS2454
interface Row {
  id: number;
}
declare function load(): Row;

export function first(rows: Row[]): Row | undefined {
  let found: Row | undefined;
  for (const row of rows) {
    if (row.id > 0) {
      found = row;
      break;
    }
  }
  return found;
}

function attempt(): Row | undefined {
  let row: Row | undefined;
  try {
    row = load();
  } catch {}
  return row;
}
export const tested = () => attempt()?.id;
export const trusted = () => attempt()!.id;

export function deferred() {
  let finish!: () => void;
  const done = new Promise<void>((resolve) => (finish = resolve));
  return { done, finish };
}
