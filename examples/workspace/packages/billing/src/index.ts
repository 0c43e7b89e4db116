import { findAccount } from '@subscriptions/accounts';

const PRICE_PER_SEAT = 12;

export interface Invoice {
  total: number;
  coupon: string;
}

export function invoiceFor(name: string): Invoice {
  const account = findAccount(name);
  if (!account) return null;
  const discount = account.coupon ? 0.1 : 0;
  return { total: account.seats * PRICE_PER_SEAT * (1 - discount), coupon: account.coupon };
}
