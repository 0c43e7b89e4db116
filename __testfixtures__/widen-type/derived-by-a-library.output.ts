// TS2345
interface Action<P> {
  payload: P;
}
type Creators<R> = { [K in keyof R]: R[K] extends (action: Action<infer P>) => void ? { (payload: P): void } : never };
declare function creators<R>(reducers: R): Creators<R>;

const { select } = creators({
  select(action: Action<number | null>) {},
});
export const clear = () => select(null);
