// TS2322 {"target":"es2020"}
export function mails(users: { mail?: string }[]): (string | undefined)[] {
  return [...new Set(users.map((user) => user.mail))];
}
