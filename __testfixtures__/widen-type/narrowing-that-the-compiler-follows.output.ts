// TS2345 TS2322
interface User {
  id: number;
}

declare const guest: User;
declare function pair(): [User, number];

function byAlias(user: User | null): User {
  const isKnown = user !== null;
  return isKnown ? user : guest;
}

function byCase(user: User | null): User {
  switch (true) {
    case user === null:
      return guest;
    default:
      return user;
  }
}

function byChain(user: User | null): User {
  switch (user?.id) {
    case 1:
      return user;
    default:
      return guest;
  }
}

function byVerdict(user: User | null): User {
  return (user === null) === false ? user : guest;
}

function byPattern(user: User | null): User {
  if (!user) [user] = pair();
  return user;
}

function inClosure({ user }: { user: User | null }): () => User {
  if (!user) return () => guest;
  return (): User => user;
}

function afterLastStore(user: User | null): () => User {
  user = user || guest;
  return (): User => user;
}

export const all = [byAlias(null), byCase(null), byChain(null), byVerdict(null), byPattern(null)];
export const later = [inClosure({ user: null }), afterLastStore(null)];
