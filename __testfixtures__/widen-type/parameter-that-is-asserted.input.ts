// TS2345
interface User {
  id: string;
}
function assertUser(user: User): asserts user {
  if (!user) throw new Error('no user');
}
export function idOf(find: () => User | undefined) {
  const user = find();
  assertUser(user);
  return user.id;
}
