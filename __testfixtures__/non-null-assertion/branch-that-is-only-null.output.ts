// TS18048
export function isPositive(batch: { amount?: string }) {
  const amount = (typeof batch.amount === 'string' ? parseFloat(batch.amount) : batch.amount)!;
  return amount > 0 && !isNaN(amount);
}
