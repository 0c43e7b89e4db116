// TS2322
interface User {
  id: number;
}

declare function load(): Promise<User[]>;

let shared = null;

export function directory(): Directory {
  if (!shared) shared = new Directory();
  return shared;
}

export class Directory {
  private users = null;
  private recent = null;

  async all(): Promise<User[]> {
    if (this.users === null) this.users = await load();
    return this.users;
  }

  open(user: User) {
    this.recent = [];
    this.recent.push(user);
  }
}
