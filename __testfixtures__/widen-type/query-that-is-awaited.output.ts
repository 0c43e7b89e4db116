// TS2322
interface Book {
  title: string;
}
interface Query<T> extends Promise<T> {
  author(): Query<string | null>;
}
declare class Builder<T> {
  then: Promise<T>['then'];
  lean(): this;
}
declare function findOne(id: number): Query<Book | null>;
declare function first(): Builder<Book | undefined>;

export async function book(id: number): Promise<Book | null> {
  return findOne(id);
}
export const author = async (id: number): Promise<string | null> => findOne(id).author();
export async function newest(): Promise<Book | undefined> {
  return first().lean();
}
export const title = async () => (await newest())!.title;

declare class Cursor<T> {
  then: Promise<T>['then'];
  catch: Promise<T>['catch'];
  finally: Promise<T>['finally'];
  [Symbol.toStringTag]: string;
}
declare function seek(): Cursor<Book | null>;
export const sought: () => Promise<Book | null> = () => seek();
export const awaited: () => Promise<Book | null> = async () => seek();
