// TS2345
type Tagged<Data, Key> = Key extends { tag: infer Own } ? Own : Data;
declare class Client {
  setData<Data, Key = string, Stored = Tagged<Data, Key>>(key: Key, next: Stored | ((old: Data) => Stored)): void;
}

export function rename(client: Client, names: Map<string, string>) {
  client.setData<string[]>('names', ((old) => old.map((id) => names.get(id))) as Parameters<typeof client.setData<string[]>>[1]);
}
