// TS18048
const rates = new Map<string, { factor: number }>();
export function convert(amount: number, currency: string): number {
  const rate = rates.get(currency);
  if (currency === 'EUR') return amount;
  return amount * rate!.factor;
}
