// TS2790
interface Session { user: string; token: string }
export function logOut(session: Session) {
  delete session.token;
}
