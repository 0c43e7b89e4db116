// TS2322
interface User {
  id: string;
}
declare function load(id: string): User;
function lookUp(id: string): User {
  return id ? load(id) : null;
}

export class Cache {
  private users: Record<string, User> = {};
  private teams: Partial<Record<string, User[]>> = {};

  fresh(user: User): User {
    if (!this.users[user.id]) this.users[user.id] = load(user.id);
    return this.users[user.id];
  }
  known(user: User): User {
    return this.users[user.id] != null ? this.users[user.id] : user;
  }
  teamOf(user: User): User[] {
    this.teams[user.id] = this.teams[user.id] || [];
    return this.teams[user.id];
  }
  maybe(user: User): User {
    if (!this.users[user.id]) this.users[user.id] = lookUp(user.id);
    return this.users[user.id];
  }
  forget(id: string) {
    this.users[id] = undefined;
  }
}
