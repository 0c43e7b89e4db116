// TS2339
interface User {
  address?: { city: string };
}
export function cityOf({ address: { city } = {} as User['address'] }: User) {
  return city;
}
