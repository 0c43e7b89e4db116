// TS2322
interface Request<T, E> {
  body: T | undefined;
  failure: E | null;
}
export const blank = <T, E>(body?: T): Request<T, E> => ({ body, failure: null });
