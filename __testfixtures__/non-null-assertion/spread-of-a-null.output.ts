// TS2322 TS2345
interface User {
  id: string;
  name: string;
  age: number;
}
declare function save(user: User): void;

export function birthday(user?: User) {
  const next = { ...user!, age: 1 };
  save(next);
}

export function aged(loading: Promise<User | undefined>): Promise<User> {
  return loading.then((user) => {
    return { ...user!, age: 1 };
  });
}
