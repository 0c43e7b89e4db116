// TS2322
interface Request<T, E> {
  body: T;
  failure: E;
}
export const blank = <T, E>(body?: T): Request<T, E> => ({ body, failure: null });
