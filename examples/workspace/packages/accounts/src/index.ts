export interface Account {
  name: string;
  seats: number;
  coupon: string;
}

const accounts: Account[] = [];

export function register(name: string, seats: number): Account {
  const account: Account = { name, seats, coupon: null };
  accounts.push(account);
  return account;
}

export function findAccount(name: string): Account {
  for (const account of accounts) {
    if (account.name === name) return account;
  }
  return null;
}
