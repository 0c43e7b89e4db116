// TS2339
interface User {
  name: string;
}
class Component<State> {
  state!: Readonly<State>;
}
export class Profile extends Component<{ user: User; tags: User[] }> {
  state = { user: null, tags: [] };
  render() {
    const { user, tags } = this.state;
    return (user ? user.name : '') + tags.map((tag) => tag.name).join();
  }
}
