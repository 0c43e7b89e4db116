import { Loan } from './model';

export function reminderFor(loan: Loan, signature: string = null): string {
  const lines = [`To: ${loan.member.email.toLowerCase()}`, `"${loan.book.title}" was due on ${loan.due.toDateString()}.`];
  if (signature) lines.push(signature);
  return lines.join('\n');
}

export function longestOverdue(loans: Loan[]): Loan {
  let longest: Loan = null;
  for (const loan of loans) {
    if (!longest || loan.due < longest.due) longest = loan;
  }
  return longest;
}
