export interface Book {
  isbn: string;
  title: string;
  subtitle?: string;
}

export interface Member {
  id: number;
  name: string;
  email?: string;
}

export interface Loan {
  book: Book;
  member: Member;
  due: Date;
  returned: Date;
}
