// TS2345
declare function state<S>(first: S): [S, (next: S) => void];

const [cache, setCache] = state<Map<any, any> | null>(new Map());
export const clear = () => setCache(null);
export const size = () => (cache ? cache.size : 0);
