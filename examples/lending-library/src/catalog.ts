import { Book } from './model';

export class Catalog {
  private books = new Map<string, Book>();
  private byInitial = new Map<string, Book[]>();

  add(book: Book): void {
    this.books.set(book.isbn, book);
    const initial = book.title[0].toUpperCase();
    if (!this.byInitial.has(initial)) {
      this.byInitial.set(initial, []);
    }
    this.byInitial.get(initial).push(book);
  }

  find(isbn: string): Book {
    return this.books.get(isbn);
  }

  search(words: string): Book {
    for (const book of this.books.values()) {
      if (book.title.toLowerCase().includes(words.toLowerCase())) return book;
    }
    return null;
  }
}
