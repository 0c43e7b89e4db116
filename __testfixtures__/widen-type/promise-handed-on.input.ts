// TS2322
declare const orders: { find(id: number): Promise<{ total: number } | undefined> };
export async function order(id: number): Promise<{ total: number }> {
  return orders.find(id);
}
