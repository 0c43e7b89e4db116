// TS2322
interface Book { title: string }
const shelf = new Map<string, Book>();
function find(isbn: string): Book { return shelf.get(isbn); }
function featured(): Book { return find('0'); }
export const banner = () => featured()?.title ?? 'Nothing today';
