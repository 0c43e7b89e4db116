// TS2345
declare function state<S>(first: S): [S, (next: S) => void];

const [cache, setCache] = state(new Map());
export const clear = () => setCache(null);
export const size = () => (cache ? cache.size : 0);
