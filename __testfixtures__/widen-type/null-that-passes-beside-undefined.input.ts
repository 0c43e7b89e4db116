// TS2322
interface Profile {
  nick?: string | null;
}

export class Badge {
  private nick: string = '';

  show(profile: Profile) {
    this.nick = profile.nick;
  }
  get size() {
    return this.nick === null ? 0 : this.nick.length;
  }
  get label() {
    return this.nick === null ? 'nobody' : this.nick.trim();
  }
}
