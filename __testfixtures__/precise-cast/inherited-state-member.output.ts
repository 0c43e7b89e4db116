// TS2339
interface User {
  name: string;
}
class Component<State> {
  state!: Readonly<State>;
}
export class Profile extends Component<{ user: User | null; tags: User[] }> {
  state = { user: null as User | null, tags: [] as User[] };
  render() {
    const { user, tags } = this.state;
    return (user ? user.name : '') + tags.map((tag) => tag.name).join();
  }
}
