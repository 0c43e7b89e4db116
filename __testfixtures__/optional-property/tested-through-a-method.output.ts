// TS2564
export class Session {
  private user?: { name: string };

  logIn(name: string) {
    this.user = { name };
  }
  getUser(): { name: string } | undefined {
    return this.user;
  }
}

export const isLoggedIn = (session: Session) => (session.getUser() ? true : false);
