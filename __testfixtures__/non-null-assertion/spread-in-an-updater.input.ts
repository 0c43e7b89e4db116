// TS2345
interface User {
  id: string;
  name: string;
}
type Tagged<Data, Key> = Key extends { tag: infer Own } ? Own : Data;
declare function setData<Data, Key extends string[] = string[], Stored = Tagged<Data, Key>>(
  key: Key,
  next: Stored | ((old: Data | undefined) => Stored | undefined),
): void;

export function rename(name: string) {
  setData<User>(['user'], (old) => ({ ...old, name }));
}
