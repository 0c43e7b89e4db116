// TS2322 TS2345
type Scores = Partial<Record<'home' | 'away', number>>;
export function abandon(scores: Scores) {
  scores.home = null;
}

interface Profile {
  name: string;
  photo: string;
}
declare class Store<T> {
  put<K extends keyof T>(key: K, value: T[K]): void;
}
export const removePhoto = (store: Store<Profile>) => store.put('photo', null);
