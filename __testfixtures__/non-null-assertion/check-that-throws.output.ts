// TS2345
function send(address: string) {
  if (!address) throw new RangeError('no address');
  return address;
}
export const notify = (book: Map<string, string>) => send(book.get('me')!);
