import { findAccount, register } from '@subscriptions/accounts';
import { invoiceFor } from '@subscriptions/billing';

function describe(name: string): string {
  const invoice = invoiceFor(name);
  if (!invoice) return `${name} has no account`;
  const coupon: string = invoice.coupon;
  return `${name} owes ${invoice.total}${coupon ? ` with ${coupon}` : ''}`;
}

register('Ada', 5);
findAccount('Ada').coupon = 'SPRING';
console.log(describe('Ada'));
console.log(describe('Grace'));
