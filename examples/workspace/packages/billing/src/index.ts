import { findAccount } from '@subscriptions/accounts';

const PRICE_PER_SEAT = 12;

export interface Invoice {
  total: number;
  coupon: string;
}

export function invoiceFor(name: string): Invoice {
  const account = findAccount(name);
  if (!account) return null;
  const invoice: Invoice = { total: account.seats * PRICE_PER_SEAT, coupon: account.coupon };
  if (invoice.coupon) invoice.total *= 0.9;
  return invoice;
}
