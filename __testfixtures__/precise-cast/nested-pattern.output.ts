// TS2339
interface Order { address?: { city: string } }
export function city(order: Order): string {
  const { address: { city } } = order as Order & { address: object };
  return city;
}
