// TS2322
interface User {
  boss?: User;
  team?: User[];
}

declare const guest: User;
const isSet = (value: any) => !!value;

export const byHelper = (user: User): User => (isSet(user.boss) ? user.boss : guest);
export const byConversion = (user: User): User => (Boolean(user.boss) ? user.boss : guest);
export const byLength = (user: User): User[] => (user.team?.length > 0 ? user.team : []);

export function inCallback(user: User, others: User[]): User[] {
  if (!user.boss) return [];
  return others.map((): User => user.boss);
}

export class Session {
  private user: User = null;

  get isOpen() {
    return this.user !== null;
  }

  byGetter(): User {
    return this.isOpen ? this.user : guest;
  }

  byAlias(): User {
    const isOpen = !!this.user;
    return isOpen ? this.user : guest;
  }
}
