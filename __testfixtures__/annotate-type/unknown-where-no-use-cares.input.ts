// TS2345
declare function send(payload: unknown): void;
export function forward(rows: any) {
  const batch = [];
  for (const row of rows) batch.push(row);
  if (batch.length > 0) send(batch);
}
