// TS2322
interface Invoice { total: number; coupon: string | undefined }
export function bill(account: { coupon?: string }): Invoice {
  const total = account.coupon ? 90 : 100;
  return { total, coupon: account.coupon };
}
