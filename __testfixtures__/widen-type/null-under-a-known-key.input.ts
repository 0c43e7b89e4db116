// TS2322
interface User {
  id: string;
}
export class Lookups {
  private found = new Map<string, User>();
  private named: Record<string, User> = {};

  missed(id: string) {
    this.found.set(id, null);
    this.named[id] = null;
  }
  byId(id: string, fallback: User): User {
    if (this.found.has(id)) return this.found.get(id);
    return fallback;
  }
  byName(user: User): User {
    return this.named[user.id] !== undefined ? this.named[user.id] : user;
  }
}
