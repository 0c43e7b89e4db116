// TS2322
export async function balance(account: string): Promise<number> {
  if (!account) return null;
  return 1;
}
export async function show(): Promise<string> {
  const amount: number = await balance('a');
  return amount === null ? '' : amount.toFixed(2);
}
