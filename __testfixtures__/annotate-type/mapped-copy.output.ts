// TS2322
type Unwrapped<T> = T extends object ? { [K in keyof T]: Unwrapped<T[K]> } : T;
interface User {
  id: number;
  name: string;
}
declare const users: { value: Unwrapped<User[]> };

export class Page {
  picked: User | null = null;

  pick() {
    this.picked = users.value[0];
  }
}
