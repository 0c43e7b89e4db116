import { nonNullable } from './non-nullable.js';

interface User {
  name: string;
  age: number;
}
type Log = (event: string) => number;

export function severalUses(user?: User) {
  if (user == null) throw new TypeError('user is null or undefined.');
  // The comment stays with its statement.
  const name = user.name;
  return `${name} ${user.age}`;
}

export function looksUp(user?: User, log?: Log) {
  const users = new Map([[1, user]]);
  const found = users.get(1);
  log?.('between');
  if (found == null) throw new TypeError('found is null or undefined.');
  return found.name + found.age;
}

export function inBranch(user?: User, log?: Log) {
  if (log?.('test') === 0) {
    if (user == null) throw new TypeError('user is null or undefined.');
    return user.name + user.age;
  }
  return 'skipped';
}

export function inLoop(user?: User) {
  let total = 0;
  for (let i = 0; i < total; i++) {
    if (user == null) throw new TypeError('user is null or undefined.');
    total += user.age + user.name.length;
  }
  return total;
}

export function inClosure(user?: User) {
  const later = () => {
    if (user == null) throw new TypeError('user is null or undefined.');
    return user.name + user.age;
  };
  return typeof later;
}

export function afterEffect(user?: User, log?: Log) {
  return [log?.('first'), nonNullable(user).name, nonNullable(user).age];
}

export function shortCircuits(user?: User, log?: Log) {
  return log?.('left') === 0 && nonNullable(user).name + nonNullable(user).age;
}

export function declaredAlongside(user?: User) {
  var same = user, name = same?.name, age = nonNullable(same).age + nonNullable(same).name;
  return [name, age];
}

class Account {
  constructor(private owner?: User) {}

  describe() {
    if (this.owner == null) throw new TypeError('this.owner is null or undefined.');
    return this.owner.name + this.owner.age;
  }
}

export const field = (user?: User) => new Account(user).describe();
