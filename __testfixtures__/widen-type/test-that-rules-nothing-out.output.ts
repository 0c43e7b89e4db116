// TS2322
interface User {
  boss?: User;
  team?: User[];
}

declare const guest: User;
declare const stream: { forEach(listener: () => unknown): void };

export function overwritten(user: User): User[] | undefined {
  if (!(user.team?.length! > 0)) return [];
  user.team = undefined;
  return user.team;
}

export function replaced(user: User, other: User): User | undefined {
  const hasBoss = !!user.boss;
  user = other;
  return hasBoss ? user.boss : guest;
}

export function unpacked(user: User | null, next: [User | null]): User | null {
  if (!user) [user] = next;
  return user;
}

export function later(user: User) {
  if (user.boss) stream.forEach((): User | undefined => user.boss);
}

export function unchanged(user: User, other: User): User | undefined {
  return user.boss === other.boss ? user.boss : guest;
}

export function keyed(user: User): User | undefined {
  return 'boss' in user ? user.boss : guest;
}

export function shadowed(user: User, others: User[]) {
  if (user.boss) others.forEach((user): User | undefined => user.boss);
}

export function next(users: Map<number, User>, id: number): User | undefined {
  if (!users.get(id)) return guest;
  id++;
  return users.get(id);
}
