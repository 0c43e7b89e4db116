import { Catalog } from './catalog';
import { Loan, Member } from './model';

const LOAN_DAYS = 21;
const DAY = 24 * 60 * 60 * 1000;

export class Desk {
  onReturn: (loan: Loan) => void;

  private catalog: Catalog;
  private loans: Loan[] = [];

  open(catalog: Catalog): void {
    this.catalog = catalog;
  }

  lend(isbn: string, member: Member, today: Date): Loan {
    const book = this.catalog.find(isbn);
    if (!book) throw new Error(`No book has the ISBN ${isbn}`);
    const loan: Loan = { book, member, due: new Date(today.getTime() + LOAN_DAYS * DAY), returned: null };
    this.loans.push(loan);
    return loan;
  }

  takeBack(isbn: string, today: Date): void {
    const loan = this.loans.find((open) => open.book.isbn === isbn && !open.returned);
    loan.returned = today;
    if (this.onReturn) this.onReturn(loan);
  }

  overdue(today: Date): Loan[] {
    return this.loans.filter((loan) => !loan.returned && loan.due < today);
  }
}
